package org.hogsag.rules;

/**
 * One inequality of ultimate strength: γ_S M_sw + γ_W f_β M_wv must not exceed M_U / (γ_M γ_DB
 * C_NA).
 *
 * @param damaged whether M_U is that of the damaged section; γ_M is then the rule's γ_RD
 */
public record Criterion(
    String name,
    boolean damaged,
    Moments moments,
    Factor gammaS,
    Factor gammaW,
    Factor fBeta,
    Factor gammaM,
    Factor gammaDb,
    Factor cNa) {

  /** The still-water and wave moments of one sense of bending. Hogging is positive. */
  public record Moments(boolean hogging, double stillWater, double wave) {
    public String sense() {
      return hogging ? "hogging" : "sagging";
    }
  }

  /**
   * A partial safety factor.
   *
   * @param clause where it comes from; empty if the criterion has no such factor
   */
  public record Factor(double value, String clause) {
    public static final Factor NONE = new Factor(1, "");

    /** One that the user has set. */
    public static Factor own(double value) {
      return new Factor(value, "given by the user");
    }
  }

  /** A criterion of the intact ship, with no heading correction. */
  public static Criterion intact(
      Moments moments, Factor gammaS, Factor gammaW, Factor gammaM, Factor gammaDb) {
    return new Criterion(
        moments.sense(), false, moments, gammaS, gammaW, Factor.NONE, gammaM, gammaDb, Factor.NONE);
  }

  public boolean hogging() {
    return moments.hogging;
  }

  /** The factored bending moment. */
  public double demand() {
    return gammaS.value * moments.stillWater + gammaW.value * fBeta.value * moments.wave;
  }

  /** What the ultimate moment is divided by. */
  public double resistanceFactor() {
    return gammaM.value * gammaDb.value * cNa.value;
  }

  Criterion withGammaDb(double other) {
    return new Criterion(
        name + " with own gamma_DB",
        damaged,
        moments,
        gammaS,
        gammaW,
        fBeta,
        gammaM,
        Factor.own(other),
        cNa);
  }

  /**
   * With the wave moment raised by whipping. UR S11A 6.3 gives no formula; this is that of the
   * Korean Register's guidance on whipping, Ch 4, 402.
   */
  Criterion withWhipping(double factor) {
    Moments raised = new Moments(moments.hogging, moments.stillWater, factor * moments.wave);
    Factor onWave = new Factor(1.05, "Korean Register, guidance on whipping, Ch 4, 402");
    return new Criterion(
        name + " with whipping", damaged, raised, gammaS, onWave, fBeta, gammaM, gammaDb, cNa);
  }
}
