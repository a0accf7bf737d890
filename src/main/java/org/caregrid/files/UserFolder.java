package org.caregrid.files;

import java.nio.file.Path;

/** Where CareGrid keeps its own files: preferences, caches and recovery copies. */
public final class UserFolder {
    private UserFolder() {}

    /** The path need not exist. The system property {@code caregrid.home} moves the folder. */
    public static Path resolve(String name) {
        String chosen = System.getProperty("caregrid.home");
        return (chosen == null ? Path.of(System.getProperty("user.home"), ".caregrid") : Path.of(chosen)).resolve(name);
    }
}
