(** * The kinked codes: density (2r − 1)/(r(5r − 3)), for odd r ≥ 5

    The kernel proves that they identify. This file ties its set to a list of words, and counts them. *)

From Coq Require Import Lia List QArith ZArith.
From Symid Require Notions.
From Symid Require Import Lemmas Statements Plane Bridge Periodic.
Open Scope Z_scope.

Definition kinked_periods (r : Z) : matrix := let h := r / 2 in ((0, 2 * r), (5 * h + 1, h + 1)).
Definition kinked_words (r : Z) : list point :=
  let h := r / 2 in word_run 0 0 (2 * h) ++ word_run 0 (2 * h) h ++ word_run (2 * h - 1) r (h + 1).
Definition kinked_code (r : Z) : points := periodic (kinked_periods r) (kinked_words r).

Lemma odd_half h : (2 * h + 1) / 2 = h.
Proof. apply half. now right. Qed.

Lemma in_kinked_words h v : In v (kinked_words (2 * h + 1)) <-> exists k,
  (2 * k, 0) = v /\ 0 <= k < 2 * h \/ (2 * k, 2 * h) = v /\ 0 <= k < h \/
  (2 * h - 1 + 2 * k, 2 * h + 1) = v /\ 0 <= k < h + 1.
Proof.
  unfold kinked_words. rewrite odd_half, !in_app_iff, !in_word_run.
  split; [intros [[k ?] | [[k ?] | [k ?]]] | intros (k & [? | [? | ?]])]; eauto.
Qed.

Lemma kinked_code_agrees h : agree (Notions.kinked_code h) (kinked_code (2 * h + 1)).
Proof.
  intros x y. unfold kinked_code, kinked_periods. rewrite odd_half.
  replace (2 * (2 * h + 1)) with (4 * h + 2) by ring.
  pose proof (span_agrees ((0, 4 * h + 2), (5 * h + 1, h + 1))) as same. split.
  - intros (k & [[? period] | [[? period] | [? period]]]); apply same in period;
      eexists (_, _); (split; [| exact period]); apply in_kinked_words; exists k; auto.
  - intros (w & (k & [[<- ?] | [[<- ?] | [<- ?]]])%in_kinked_words & ?%same); exists k; auto.
Qed.

Theorem kinks_identify r : r >= 5 -> Z.Odd r -> identifying (kinked_code r) r.
Proof.
  intros ? [h ->]. apply (plain_identifying (kinked_code_agrees h)).
  - apply periodic_decidable. unfold kinked_periods. rewrite odd_half. coordinates. nia.
  - apply (use (L_kinks_identify h)); [lia | trivial].
Qed.

(** With r = 2h + 1, there are 4h + 1 words in a box of 5h + 1 by 2r. *)
Theorem kinks_density r : r >= 5 -> Z.Odd r -> density (kinked_code r) (ratio (2 * r - 1) (r * (5 * r - 3))).
Proof.
  intros ? [h ->]. unfold kinked_code, kinked_periods. rewrite odd_half.
  eapply density_Qeq; [| apply box_density; try lia].
  - unfold kinked_words. rewrite odd_half, !size_app, !size_word_run by lia. apply ratio_eq; nia.
  - unfold kinked_words. rewrite odd_half. repeat apply word_runs_distinct; [| | apply word_run_distinct].
    + intros v [(k & <- & _)%in_word_run | (k & <- & _)%in_word_run]%in_app_or; cbn [snd]; lia.
    + intros v (k & <- & _)%in_word_run. cbn [snd]. lia.
  - intros v (k & [[<- ?] | [[<- ?] | [<- ?]]])%in_kinked_words; cbn [fst snd]; lia.
Qed.

Theorem kinked_codes_holds : kinked_codes.
Proof. intros r ? ?. exists (kinked_code r). auto using kinks_identify, kinks_density. Qed.

(** ** They are sparser than the strip codes, and below the bound that the paper quotes *)

Theorem kinks_below_strips r : r >= 5 -> Z.Odd r ->
  (ratio (2 * r - 1) (r * (5 * r - 3)) < ratio 1 (5 * r / 2))%Q.
Proof. intros ? [h ->]. rewrite (half _ (5 * h + 2)) by lia. apply ratio_lt; nia. Qed.

Theorem kinks_below_bound r : r >= 5 -> Z.Odd r ->
  (ratio (2 * r - 1) (r * (5 * r - 3)) < ratio (2 * r) (5 * r ^ 2 - 2 * r + 1))%Q.
Proof. intros ? _. apply ratio_lt; nia. Qed.
