// A heading that matches the query comes before a page that only has its words.
Scorer.score = ([, , anchor, , score]) => (anchor ? score + 20 : score);
