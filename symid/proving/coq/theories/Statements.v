(** * What symid claims

    This is the one file to hold against the paper, "Identifying Codes of Degree 4 Cayley Graphs over Abelian
    Groups" (arXiv:1412.5830). It uses only Coq's standard library, and it proves nothing. Part 1 gives the
    definitions. Parts 2 to 4 state the claims, each under its id, and Symid.Theorems proves every one.

    All numbers are integers unless they are marked as rational. [a / b] rounds down, and [(a | b)] says that
    a divides b. The three main theorems need only the first three groups of definitions. *)

From Coq Require Import List QArith Qabs ZArith.
Import ListNotations.
Open Scope Z_scope.

(** * Part 1. Definitions *)

(** ** Points and lattices (Section 2) *)

Definition point : Type := Z * Z.
Definition points : Type := point -> Prop. (* A set of points. *)

Definition origin : point := (0, 0).
Definition add (v w : point) : point := (fst v + fst w, snd v + snd w).
Definition sub (v w : point) : point := (fst v - fst w, snd v - snd w).
Infix "⊕" := add (at level 50, left associativity).
Infix "⊖" := sub (at level 50, left associativity).

(** A 2×2 matrix is the pair of its columns, and [M · g] is its product with a column vector. *)
Definition matrix : Type := point * point.
Definition times (M : matrix) (g : point) : point :=
  (fst g * fst (fst M) + snd g * fst (snd M), fst g * snd (fst M) + snd g * snd (snd M)).
Infix "·" := times (at level 40).
Definition det (M : matrix) : Z := fst (fst M) * snd (snd M) - fst (snd M) * snd (fst M).

(** The integer combinations of the columns of M. *)
Definition lattice (M : matrix) : points := fun v => exists g, v = M · g.

(** ** Identifying codes in the grid Z² (Section 3) *)

(** [graph_distance], in Part 2, shows that this distance counts the edges of a shortest path. *)
Definition norm (v : point) : Z := Z.abs (fst v) + Z.abs (snd v).
Definition distance (v w : point) : Z := norm (w ⊖ v).
Definition ball (r : Z) (v : point) : points := fun w => distance v w <= r.

(** K_r(v): the codewords of C within distance r of v. *)
Definition K (C : points) (r : Z) (v : point) : points := fun c => C c /\ ball r v c.

Definition nonempty (A : points) : Prop := exists c, A c.
Definition different (A B : points) : Prop := exists c, (A c /\ ~ B c) \/ (B c /\ ~ A c).

(** Definition 3.1: the sets K_r(v) are all non-empty, and all different. *)
Definition covering (C : points) (r : Z) : Prop := forall v, nonempty (K C r v).
Definition identifying (C : points) (r : Z) : Prop :=
  covering C r /\ forall v w, v <> w -> different (K C r v) (K C r w).

(** ** The paper's codes (Section 4) *)

Definition generators (t d : Z) : matrix := ((t, t + d), (- (t + d), t)).
Definition code (t d : Z) : points := lattice (generators t d).
Definition N (t d : Z) : Z := t ^ 2 + (t + d) ^ 2.

(** The radii of Theorems 4.3 and 4.8. Under their hypotheses, both divisions are exact. *)
Definition first_radius (t d : Z) : Z := t ^ 2 + d * t + (d ^ 2 - 1) / 2.
Definition second_radius (t d : Z) : Z := t ^ 2 + d * t + d ^ 2 / 2.

(** ** Group codes, and the sides of a ball (Section 3) *)

Definition subgroup (C : points) : Prop := C origin /\ forall v w, C v -> C w -> C (v ⊖ w).

(** Definition 3.2. Two signs choose the quadrant: [inner 1 1 r] is UR⁻, and [outer (-1) 1 r] is UL⁺. *)
Definition sign (i : Z) : Prop := i = 1 \/ i = -1.
Definition inner (i j r : Z) : points := fun u => 0 <= i * fst u /\ 0 <= j * snd u /\ norm u = r.
Definition outer (i j r : Z) : points := fun u => 0 < i * fst u /\ 0 < j * snd u /\ norm u = r + 1.

(** The set A, translated by v, holds a codeword. *)
Definition meets (C : points) (v : point) (A : points) : Prop := exists c, C c /\ A (c ⊖ v).

(** Definition 3.3: each inner side, or the outer side opposite to it, holds a codeword. *)
Definition fixed (C : points) (r : Z) (v : point) : Prop :=
  forall i j, sign i -> sign j -> meets C v (inner i j r) \/ meets C v (outer (- i) (- j) r).

(** ** The graphs G(M) (Sections 2 and 4.1)

    P is the set of periods, which is [lattice M] for G(M). A vertex is a coset of P. We name it by any of its
    points, so two names mean the same vertex when they are congruent. *)

Definition congruent (P : points) (v w : point) : Prop := P (v ⊖ w).
Definition ball_mod (P : points) (r : Z) (v : point) : points := fun w => exists z, P z /\ ball r v (w ⊕ z).
Definition K_mod (P C : points) (r : Z) (v : point) : points := fun c => C c /\ ball_mod P r v c.

Definition covering_mod (P C : points) (r : Z) : Prop := forall v, nonempty (K_mod P C r v).
Definition identifying_mod (P C : points) (r : Z) : Prop :=
  covering_mod P C r /\ forall v w, ~ congruent P v w -> different (K_mod P C r v) (K_mod P C r w).

(** Every vertex is within distance r of exactly one codeword. *)
Definition perfect_mod (P C : points) (r : Z) : Prop :=
  covering_mod P C r /\ forall v c c', K_mod P C r v c -> K_mod P C r v c' -> congruent P c c'.

(** M = BQ for some integer matrix Q. *)
Definition multiple (M B : matrix) : Prop := exists Q : matrix, M = (B · fst Q, B · snd Q).

(** n is the least number with the property A. *)
Definition least (A : Z -> Prop) (n : Z) : Prop := A n /\ forall k, A k -> n <= k.

(** The minimum of d(0, Mγ) over γ ≠ 0 is n, or is greater than n. *)
Definition shortest_period (M : matrix) (n : Z) : Prop :=
  least (fun k => exists g, g <> origin /\ norm (M · g) = k) n.
Definition periods_above (M : matrix) (n : Z) : Prop := forall g, g <> origin -> norm (M · g) > n.

(** ** Walks (Section 2)

    Each edge of Z² or G(M) adds one of ±e₁, ±e₂ to a vertex. So a walk from a given vertex is the list of the
    directions of its edges, and it ends at that vertex plus their sum. *)

Inductive direction := East | West | North | South.
Definition step (s : direction) : point :=
  match s with East => (1, 0) | West => (-1, 0) | North => (0, 1) | South => (0, -1) end.
Definition walk : Type := list direction.
Definition travel (p : walk) : point := fold_right (fun s v => step s ⊕ v) origin p.
Definition size {X : Type} (l : list X) : Z := Z.of_nat (length l).

(** A closed walk returns to its first vertex. A cycle is a closed walk that repeats no vertex on the way. *)
Definition closed (P : points) (p : walk) : Prop := P (travel p).
Definition cycle (P : points) (p : walk) : Prop :=
  closed P p /\ forall before q after, p = before ++ q ++ after -> closed P q -> q = [] \/ q = p.

(** G(M) divides a torus into unit squares. A walk is contractible if it shrinks to a point there, by two
    moves: drop an edge that is at once retraced, and go round a square by its other two sides. *)
Inductive contractible : walk -> Prop :=
  | stay : contractible []
  | retrace p s s' q : step s ⊕ step s' = origin -> contractible (p ++ q) -> contractible (p ++ s :: s' :: q)
  | cross p s s' q : contractible (p ++ s' :: s :: q) -> contractible (p ++ s :: s' :: q).

(** ** Counting and density (Section 4.4) *)

(** A has n elements, when points that are [same] count as one: a list of n points names each just once. *)
Definition counts (same : point -> point -> Prop) (A : points) (n : Z) : Prop :=
  exists l, size l = n /\ NoDup l /\ Forall A l /\ forall v, A v -> exists! w, In w l /\ same v w.

Definition plane : points := fun _ => True.
Definition square (n : Z) : points := fun v => Z.abs (fst v) <= n /\ Z.abs (snd v) <= n.
Definition ratio (k n : Z) : Q := (inject_Z k / inject_Z n)%Q. (* The rational number k/n. *)

(** In Z², the share of codewords in the square Q_n tends to D. So D is also the paper's upper limit. *)
Definition density (C : points) (D : Q) : Prop :=
  forall epsilon : Q, (0 < epsilon)%Q -> exists n0, forall n, n >= n0 -> exists words vertices,
    counts eq (fun c => C c /\ square n c) words /\ counts eq (square n) vertices /\
    (Qabs (ratio words vertices - D) < epsilon)%Q.

(** In G(M), the number of codewords divided by the number of vertices is D. *)
Definition density_mod (P C : points) (D : Q) : Prop :=
  exists words vertices,
    counts (congruent P) C words /\ counts (congruent P) plane vertices /\ (ratio words vertices == D)%Q.

(** * Part 2. What holds in the paper *)

(** ** The three main theorems *)

Definition theorem_4_3 : Prop :=
  forall t d, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 -> identifying (code t d) (first_radius t d).

Definition theorem_4_8 : Prop :=
  forall t d, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 2 -> identifying (code t d) (second_radius t d).

Definition theorem_4_10 : Prop :=
  forall t d, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d >= 3 -> forall r, ~ identifying (code t d) r.

(** ** Sections 2 and 3 *)

(** Z²/MZ² has |det M| elements. *)
Definition theorem_2_1 : Prop :=
  forall M, det M <> 0 -> counts (congruent (lattice M)) plane (Z.abs (det M)).

(** In Z², a shortest walk from v to w has [distance v w] edges. In G(M), its number of edges n is the least
    distance from v to a point congruent to w, and w lies in just those balls about v of radius n or more. *)
Definition graph_distance : Prop :=
  (forall v w, least (fun k => exists p, v ⊕ travel p = w /\ size p = k) (distance v w)) /\
  (forall M v w, det M <> 0 -> exists n,
     least (fun k => exists p, congruent (lattice M) (v ⊕ travel p) w /\ size p = k) n /\
     least (fun k => exists u, congruent (lattice M) u w /\ distance v u = k) n /\
     forall r, ball_mod (lattice M) r v w <-> n <= r).

(** K_r(v + c) = c + K_r(v). The paper says this of any Cayley graph; we state it for Z² and its quotients,
    the graphs to which the paper applies it. *)
Definition lemma_3_4 : Prop :=
  forall C c r v u, subgroup C -> C c ->
    (K C r (v ⊕ c) u <-> K C r v (u ⊖ c)) /\ forall P, K_mod P C r (v ⊕ c) u <-> K_mod P C r v (u ⊖ c).

(** ** Section 4.1 *)

Definition lemma_4_1 : Prop :=
  forall t d x y m n, t >= 1 -> d >= 1 -> code t d (x, y) -> code t d (x + m * N t d, y + n * N t d).

Definition lemma_4_2 : Prop :=
  forall t d v, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 -> fixed (code t d) (first_radius t d) v.

(** The two squares in the proof of Theorem 4.3 hold exactly one point of each coset of the code. *)
Definition two_squares (t d : Z) : points := fun '(x, y) =>
  (1 - 2 * t <= x <= - t /\ - N t d <= y <= - N t d + t - 1) \/
  (1 - t <= x <= d /\ - N t d <= y <= - N t d + t + d - 1).
Definition transversal (A P : points) : Prop := forall v, exists! w, A w /\ congruent P v w.

Definition representatives : Prop :=
  forall t d, t >= 1 -> d >= 1 -> transversal (two_squares t d) (code t d).

(** The shortest period is the length of a shortest non-trivial cycle, and no non-trivial closed walk is
    shorter. "Non-trivial" must mean non-contractible, since each unit square is a cycle of length 4. *)
Definition remark_2 : Prop :=
  forall M, det M <> 0 -> exists n, shortest_period M n /\
    least (fun k => exists p, cycle (lattice M) p /\ ~ contractible p /\ size p = k) n /\
    least (fun k => exists p, closed (lattice M) p /\ ~ contractible p /\ size p = k) n.

(** ** Section 4.2 *)

(** The paper assumes gcd(2t, d) = 2 here. It is enough that d is even. *)
Definition lemma_4_6 : Prop :=
  forall t d, t >= 1 -> d >= 1 -> Z.Even d ->
    code t d (N t d / 2, N t d / 2) /\ code t d (N t d / 2, - (N t d / 2)).

Definition lemma_4_7 : Prop :=
  forall t d v, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 2 -> fixed (code t d) (second_radius t d) v.

(** All four inner sides hold a codeword, or all four outer sides do. *)
Definition remark_3 : Prop :=
  forall t d v, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 2 ->
    (forall i j, sign i -> sign j -> meets (code t d) v (inner i j (second_radius t d))) \/
    (forall i j, sign i -> sign j -> meets (code t d) v (outer i j (second_radius t d))).

(** Both radii are ⌊N/2⌋. *)
Definition remark_4_radius : Prop :=
  forall t d, t >= 1 -> d >= 1 ->
    (Z.Odd d -> first_radius t d = N t d / 2) /\ (Z.Even d -> second_radius t d = N t d / 2).

(** The paper's conjecture: the radius of Theorem 4.3 is the least. *)
Definition remark_4_minimal : Prop :=
  forall t d r, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 -> r < first_radius t d -> ~ identifying (code t d) r.

(** ** Section 4.3 *)

(** If the four diagonals ℓ₁ to ℓ₄ hold no codeword of a group code, then no radius identifies. *)
Definition lemma_4_9 : Prop :=
  forall C x y, subgroup C ->
    (forall k, ~ C (x + k, y + k)) -> (forall k, ~ C (x + k, y - k)) ->
    (forall k, ~ C (x + k, y + k + 1)) -> (forall k, ~ C (x + k, y - k + 1)) ->
    forall r, ~ identifying C r.

(** * Part 3. What is false as printed, and its correction

    Each false statement is given the standing hypotheses of its section, so that it does not fail merely for
    lack of them. *)

(** ** The covering radius (Section 4) is t + d only for even d *)

Definition covering_radius_is_false : Prop :=
  ~ (forall t d, t >= 1 -> d >= 1 -> least (covering (code t d)) (t + d)).

Definition covering_radius_corrected : Prop :=
  forall t d, t >= 1 -> d >= 1 ->
    (Z.Even d -> least (covering (code t d)) (t + d)) /\ (Z.Odd d -> least (covering (code t d)) (t + d - 1)).

(** ** Corollaries 1 and 2: periods above 2r + 1 are not enough to identify, and periods above 4r are *)

Definition corollary_1_is_false : Prop :=
  ~ (forall t d M, let r := first_radius t d in
       t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 -> det M <> 0 -> multiple M (generators t d) ->
       periods_above M (2 * r + 1) -> identifying_mod (lattice M) (code t d) r).

Definition corollary_1_corrected : Prop :=
  forall t d M r, t >= 1 -> d >= 1 ->
    (Z.gcd (2 * t) d = 1 /\ r = first_radius t d) \/ (Z.gcd (2 * t) d = 2 /\ r = second_radius t d) ->
    multiple M (generators t d) -> periods_above M (4 * r) -> identifying_mod (lattice M) (code t d) r.

Definition corollary_2_is_false : Prop :=
  ~ (forall t M, let r := t * (t + 1) in
       t >= 1 -> det M <> 0 -> multiple M (generators t 1) -> periods_above M (2 * r + 1) ->
       perfect_mod (lattice M) (code t 1) t /\ identifying_mod (lattice M) (code t 1) r).

Definition corollary_2_corrected : Prop :=
  forall t M, let r := t * (t + 1) in
    t >= 1 -> multiple M (generators t 1) -> periods_above M (2 * r + 1) ->
    perfect_mod (lattice M) (code t 1) t /\
    (periods_above M (4 * r) -> identifying_mod (lattice M) (code t 1) r).

(** ** Remark 4: the smaller radius t² + (d − 1)t + (d² − d + 1)/2 must be rounded up *)

(** The paper says that it identifies in many cases. It does in none, because it is never an integer. *)
Definition remark_4_formula_is_false : Prop :=
  ~ (exists t d r, 2 * r = 2 * (t ^ 2 + (d - 1) * t) + (d ^ 2 - d + 1) /\ identifying (code t d) r).

Definition remark_4_corrected : Prop :=
  forall t d r, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 2 ->
    (identifying (code t d) r <-> r >= t ^ 2 + (d - 1) * t + (d ^ 2 - d) / 2 + 1).

(** ** Lemma 4.12 and Remark 5: the density follows the parity of d, and not that of r *)

Definition lemma_4_12_is_false : Prop :=
  ~ (forall t d M r, t >= 1 -> d >= 1 -> det M <> 0 -> multiple M (generators t d) ->
       identifying_mod (lattice M) (code t d) r ->
       density_mod (lattice M) (code t d) (if Z.odd r then ratio 1 (2 * r + 1) else ratio 1 (2 * r))).

(** The code has N cosets, and density 1/N in Z² and in each G(M). With r = ⌊N/2⌋, N is 2r + 1 or 2r. *)
Definition lemma_4_12_corrected : Prop :=
  forall t d, let C := code t d in let r := N t d / 2 in t >= 1 -> d >= 1 ->
    transversal (two_squares t d) C /\ counts (congruent C) plane (N t d) /\
    density C (ratio 1 (N t d)) /\
    (forall M, det M <> 0 -> multiple M (generators t d) -> density_mod (lattice M) C (ratio 1 (N t d))) /\
    (Z.Odd d -> N t d = 2 * r + 1) /\ (Z.Even d -> N t d = 2 * r).

(** * Part 4. Beyond the paper *)

(** ** More about the paper's codes *)

(** For gcd 1, a radius fails exactly when one segment of a diagonal holds a codeword. *)
Definition failing_radii : Prop :=
  forall t d r, t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 ->
    (identifying (code t d) r <->
     ~ exists x y, code t d (x, y) /\ x + y = 2 * N t d - 2 * r - 1 /\ x > t + d /\ y > t + d).

Definition last_failing_radius : Prop :=
  forall t d, let last := N t d - 2 * t - (3 * d + 1) / 2 in
    t >= 1 -> d >= 1 -> Z.gcd (2 * t) d = 1 ->
    ~ identifying (code t d) last /\ forall r, r > last -> identifying (code t d) r.

(** Any radius that identifies in the grid does so in G(M), if the periods are above 2r + 2t + d. *)
Definition quotient_bound : Prop :=
  forall t d M r, t >= 1 -> d >= 1 -> identifying (code t d) r ->
    multiple M (generators t d) -> periods_above M (2 * r + 2 * t + d) ->
    identifying_mod (lattice M) (code t d) r.

(** ** Every group code of Z² *)

(** The index of the lattice, and the gcds of x + y and of x − y over it. *)
Definition index (M : matrix) : Z := Z.abs (det M).
Definition gcds (M : matrix) : Z * Z :=
  let '((x1, y1), (x2, y2)) := M in (Z.gcd (x1 + y1) (x2 + y2), Z.gcd (x1 - y1) (x2 - y2)).

(** A group code that covers the grid is a lattice, so the claims below are about every such code. This is the
    only claim that needs the excluded middle, because C is an arbitrary set. *)
Definition group_codes_are_lattices : Prop :=
  forall C r, subgroup C -> covering C r -> exists M, det M <> 0 /\ forall v, C v <-> lattice M v.

(** So a bound on the index is a bound on the density. *)
Definition lattice_density : Prop :=
  forall M, det M <> 0 -> density (lattice M) (ratio 1 (index M)).

Definition lattice_classification : Prop :=
  forall M, det M <> 0 ->
    ((exists r, identifying (lattice M) r) <->
     gcds M = (1, 1) \/ gcds M = (2, 2) \/ gcds M = (1, 3) \/ gcds M = (3, 1)).

Definition lattice_even_threshold : Prop :=
  forall M s r, det M <> 0 -> gcds M = (2, 2) -> shortest_period M s ->
    (identifying (lattice M) r <-> 2 * r >= index M - s + 2).

Definition lattice_small_radii : Prop :=
  forall M r, det M <> 0 -> fst (gcds M) = 1 \/ snd (gcds M) = 1 -> r < index M / 2 ->
    ~ identifying (lattice M) r.

Definition lattice_half_radius : Prop :=
  forall M s r, det M <> 0 -> gcds M = (1, 1) -> shortest_period M s -> 2 * r + 1 = index M ->
    (identifying (lattice M) r <-> s > 1 \/ index M = 1).

Definition lattice_large_radii : Prop :=
  forall M r, det M <> 0 -> gcds M = (1, 1) -> r >= index M - 1 -> identifying (lattice M) r.

Definition lattice_modulo_3 : Prop :=
  forall M r, det M <> 0 -> gcds M = (1, 3) \/ gcds M = (3, 1) ->
    ((3 | r - 1) -> ~ identifying (lattice M) r) /\
    (~ (3 | r - 1) -> r >= index M - 1 -> identifying (lattice M) r).

Definition lattice_index_bound : Prop :=
  forall M s r, det M <> 0 -> shortest_period M s -> identifying (lattice M) r ->
    index M <= 2 * r + 1 \/ index M <= 2 * r + s - 2.

Definition lattice_density_bound : Prop :=
  forall M r, det M <> 0 -> identifying (lattice M) r ->
    index M <= 2 * r + 1 \/ (index M - 2 * r + 1) ^ 2 <= 4 * r - 3.

(** The paper's code with d = 2 identifies at the radius t² + t + 2, and no sparser lattice does. *)
Definition sparsest_group_code : Prop :=
  forall t, let r := t ^ 2 + t + 2 in t >= 1 ->
    identifying (code t 2) r /\ forall M, det M <> 0 -> identifying (lattice M) r -> index M <= N t 2.

(** If a lattice covers and does not identify, two vertices at distance 1 or 2 see the same codewords. *)
Definition near_twins : Prop :=
  forall M r, det M <> 0 -> covering (lattice M) r -> ~ identifying (lattice M) r ->
    exists v w, v <> w /\ distance v w <= 2 /\ forall c, K (lattice M) r v c <-> K (lattice M) r w c.
