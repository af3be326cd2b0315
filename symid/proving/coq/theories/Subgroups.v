(** * A group code that covers the grid is a lattice

    This is the only file that uses an axiom. There is no test for being in an arbitrary set, so it takes the
    excluded middle to say whether a basis already spans the whole code. *)

From Coq Require Import Classical_Prop Lia ZArith.
From Symid Require Import Statements Plane.
Open Scope Z_scope.

Section Basis.
  Context {C : points} (group : subgroup C).

  Lemma group_multiple v k : C v -> C (k * fst v, k * snd v).
  Proof.
    intro word. induction k as [| k IH | k IH] using Z.peano_ind; [apply group | |].
    - regroup (Z.succ k * fst v, Z.succ k * snd v) as ((k * fst v, k * snd v) ⊕ v). now apply group_add.
    - unfold Z.pred. regroup ((k + -1) * fst v, (k + -1) * snd v) as ((k * fst v, k * snd v) ⊖ v).
      now apply group.
  Qed.

  Lemma group_combination v w g : C v -> C w -> C ((v, w) · g).
  Proof.
    intros Cv%(group_multiple v (fst g)) Cw%(group_multiple w (snd g)). exact (group_add group _ _ Cv Cw).
  Qed.

  (** Cramer's rule: u is a combination of v and w, unless one of two determinants leaves a remainder. *)
  Lemma cramer u v w : det (v, w) <> 0 ->
    det (u, w) mod det (v, w) = 0 -> det (v, u) mod det (v, w) = 0 -> lattice (v, w) u.
  Proof.
    intros regular [a Ha]%Z.mod_divide [b Hb]%Z.mod_divide; trivial. exists (a, b).
    apply injective_projections; apply (Z.mul_reg_r _ _ _ regular); cbn [times fst snd];
      rewrite Z.mul_add_distr_r, (Z.mul_shuffle0 a), (Z.mul_shuffle0 b), <- Ha, <- Hb; coordinates; ring.
  Qed.

  (** A codeword outside the lattice of v and w gives two codewords with a smaller determinant. *)
  Lemma smaller_basis u v w : C u -> C v -> C w -> det (v, w) <> 0 -> ~ lattice (v, w) u ->
    exists v' w', C v' /\ C w' /\ det (v', w') <> 0 /\ index (v', w') < index (v, w).
  Proof.
    intros Cu Cv Cw regular outside. unfold index. set (D := det (v, w)) in *.
    destruct (Z.eq_dec (det (u, w) mod D) 0) as [first | remainder].
    - exists v, ((u, w) · (1, - (det (v, u) / D))).
      replace (det (v, (u, w) · (1, - (det (v, u) / D)))) with (det (v, u) mod D).
      + repeat split; auto using group_combination, Z.mod_bound_abs. intro. now apply outside, cramer.
      + rewrite Z.mod_eq by assumption. generalize (det (v, u) / D). intro. subst D. coordinates. ring.
    - exists ((u, v) · (1, - (det (u, w) / D))), w.
      replace (det ((u, v) · (1, - (det (u, w) / D)), w)) with (det (u, w) mod D).
      + auto using group_combination, Z.mod_bound_abs.
      + rewrite Z.mod_eq by assumption. generalize (det (u, w) / D). intro. subst D. coordinates. ring.
  Qed.

  Lemma basis v w : C v -> C w -> det (v, w) <> 0 -> exists M, det M <> 0 /\ forall u, C u <-> lattice M u.
  Proof.
    remember (index (v, w)) as n eqn:E. revert v w E.
    induction n as [n IH] using (well_founded_ind (Z.lt_wf 0)). intros v w -> Cv Cw regular.
    destruct (classic (exists u, C u /\ ~ lattice (v, w) u)) as [(u & Cu & outside) | spanned].
    - destruct (smaller_basis u v w) as (v' & w' & ? & ? & ? & ?); trivial.
      apply (IH (index (v', w'))) with v' w'; trivial. split; [apply Z.abs_nonneg | assumption].
    - exists (v, w). split; [assumption |]. split.
      + intro. apply NNPP. eauto.
      + intros [g ->]. now apply group_combination.
  Qed.
End Basis.

(** Codewords near (2r + 1, 0) and near (0, 2r + 1) are linearly independent. *)
Theorem group_codes_are_lattices_holds : group_codes_are_lattices.
Proof.
  intros C r group covers.
  destruct (covers (2 * r + 1, 0)) as ([a c] & first & east).
  destruct (covers (0, 2 * r + 1)) as ([b d] & second & north).
  apply (basis group _ _ first second). revert east north. coordinates. intros.
  assert (smaller : Z.abs b * Z.abs c < d * a) by (apply Z.mul_lt_mono_nonneg; lia).
  rewrite <- Z.abs_mul in smaller. clear - smaller. lia.
Qed.
