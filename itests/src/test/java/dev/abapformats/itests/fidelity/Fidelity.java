package dev.abapformats.itests.fidelity;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Measures conversions against files that SAP systems wrote. The script itests/fidelity starts it. */
public final class Fidelity {
    private Fidelity() {}

    public static void main(String[] arguments) {
        try {
            measure(new ArrayList<>(List.of(arguments)));
        } catch (FormatException | IOException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void measure(List<String> arguments) throws IOException {
        boolean withMisses = arguments.remove("--misses");
        Operations operations = Engine.load();
        if (arguments.size() == 4 && arguments.get(0).equals("twin")) {
            Twin twin = new Twin(operations, Path.of(arguments.get(1)), Path.of(arguments.get(2)), arguments.get(3));
            System.out.print("gCTS to abapGit, values\n" + twin.values().describe(withMisses));
            System.out.print("gCTS to abapGit, values that are no copies\n"
                    + twin.storedValues().describe(false));
            System.out.print("gCTS to abapGit, sources\n" + twin.sources().describe(withMisses));
            System.out.print("abapGit to gCTS, cells\n" + twin.cells().describe(withMisses));
        } else if (arguments.size() == 4 && arguments.get(0).equals("authorizations")) {
            String root = arguments.get(3);
            Source abapGit = Source.of(Path.of(arguments.get(1))).withRootPackage(root);
            Source gcts = Source.of(Path.of(arguments.get(2)));
            System.out.print("gCTS to abapGit\n"
                    + AuthoredValues.of(operations, gcts, abapGit, "abapgit", root)
                            .describe(withMisses));
            System.out.print("abapGit to gCTS\n"
                    + AuthoredValues.of(operations, abapGit, gcts, "gcts", root).describe(withMisses));
        } else if (arguments.size() > 1 && arguments.get(0).equals("rewrite")) {
            for (String folder : arguments.subList(1, arguments.size())) {
                System.out.print(
                        folder + "\n" + Rewrite.of(operations, Path.of(folder)).describe(withMisses));
            }
        } else if (arguments.size() == 3 && arguments.get(0).equals("components")) {
            System.out.print(ComponentCells.of(
                            operations, Source.of(Path.of(arguments.get(1))), Source.of(Path.of(arguments.get(2))))
                    .describe(withMisses));
        } else if (arguments.size() > 1 && arguments.get(0).equals("coverage")) {
            Coverage.print(operations, arguments.subList(1, arguments.size()), withMisses);
        } else if (arguments.size() > 1 && arguments.get(0).equals("back")) {
            Agreement values = new Agreement();
            for (String folder : arguments.subList(1, arguments.size())) {
                WayBack.count(operations, Path.of(folder), values);
            }
            System.out.print(values.describe(withMisses));
        } else if (arguments.size() > 2 && arguments.get(0).equals("sections")) {
            System.out.print(new SectionValues(operations)
                    .measure(arguments.get(1), arguments.subList(2, arguments.size()))
                    .describe(withMisses));
        } else {
            System.err.println("Usage: itests/fidelity [--misses] rewrite REPOSITORY... | twin ABAPGIT GCTS PACKAGE"
                    + " | authorizations ABAPGIT GCTS PACKAGE | components SOURCE GCTS | coverage REPOSITORY... | back ABAPGIT..."
                    + " | sections trip|twin|screens REPOSITORY...");
            System.exit(2);
        }
    }
}
