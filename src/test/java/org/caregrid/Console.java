package org.caregrid;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.caregrid.cli.Commands;

/** Runs a command in this process and keeps what it said. */
public record Console(int exitCode, String out, String err) {
    public static Console run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Console(exitCode, out.toString(), err.toString());
    }
}
