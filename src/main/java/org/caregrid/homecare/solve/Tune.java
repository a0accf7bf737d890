package org.caregrid.homecare.solve;

final class Tune {
    static final double WIDTH = of("width", 6);
    static final double CURIOSITY = of("curiosity", 12);
    static final double BLINK = of("blink", 0.02);
    static final double HOT = of("hot", 1);
    static final double COLD = of("cold", 0.01);
    static final double SIZE = of("size", 18);
    static final double STRING = of("string", 8);
    static final double EXCHANGE = of("exchange", 0.2);
    static final double RUN = of("run", 2000);
    static final double A = of("a", 0);
    static final double B = of("b", 0);
    static final double C = of("c", 0);

    private Tune() {}

    static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
