package org.caregrid.plan;

import java.util.Objects;

/** How the program names itself. */
public final class Product {
    private Product() {}

    public static String nameAndVersion() {
        return "CareGrid "
                + Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
