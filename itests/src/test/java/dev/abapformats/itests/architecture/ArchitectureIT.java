package dev.abapformats.itests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.abapformats.itests.Checkout;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md that the compiler does not hold. */
class ArchitectureIT {
    private static final String ROOT = "dev.abapformats.";

    /** For each bundle its packages, a layer to a line. A package may use only those in the lines above it. */
    private static final Map<String, String> LAYERS = Map.of("commands", """
            directory
            console shell output
            pages git.process output.json
            options output.page output.ci git.driver git.sync
            output.text output.graph git plugins
            repository
            host
            """, "engine", """
            support compare registry
            files plugin check.consistency references.symbol
            carry output merge.rules references.scan
            repository merge.source references.locate
            projection check references merge.model
            plan diff validate normalize usage rename.names
            convert update restore rename.object
            merge rename
            pipeline
            push history sync
            .
            """);

    /** All that runs inside a command. The launcher is the process itself. */
    private static final List<String> MODULES = List.of(
            "api/contract api/toolkit abapgit-bundle aff-bundle aff-schema-bundle gcts-bundle adt-bundle runtime/engine runtime/commands runtime/pages runtime/shell"
                    .split(" "));

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> MODULES.stream()
                    .anyMatch(module -> hasSource(module, location.asURI().toString())))
            .importPackages("dev.abapformats");

    static Set<String> layeredBundles() {
        return LAYERS.keySet();
    }

    @ParameterizedTest
    @MethodSource("layeredBundles")
    void aPackageUsesOnlyLowerLayers(String bundle) {
        Map<String, Integer> layers = new HashMap<>();
        List<String> lines = LAYERS.get(bundle).lines().toList();
        for (int layer = 0; layer < lines.size(); layer++) {
            for (String name : lines.get(layer).split(" ")) {
                layers.put(ROOT + bundle + (name.equals(".") ? "" : "." + name), layer);
            }
        }
        JavaClasses classes = MAIN.that(resideInAPackage(ROOT + bundle + ".."));

        assertThat(classes.stream().map(JavaClass::getPackageName).collect(Collectors.toSet()))
                .as("Each package has a layer; \".\" is the bundle's root")
                .isEqualTo(layers.keySet());
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> {
                            String from = use.getOriginClass().getPackageName();
                            String to = use.getTargetClass().getPackageName();
                            return !from.equals(to) && layers.getOrDefault(to, -1) >= layers.get(from);
                        }))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "commands", "pages", "shell", "adt", "toolkit", "abapgit", "aff", "gcts"})
    void packagesFormNoCircle(String bundle) {
        slices().matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                // The way in for callers is exported beside the interface that the fetch works with.
                .ignoreDependency(
                        simpleName("AdtSystem"),
                        resideInAPackage(ROOT + "adt.pull").or(resideInAPackage(ROOT + "adt.session")))
                .check(MAIN.that(resideInAPackage(ROOT + bundle + "..")));
    }

    /** One JVM may serve many callers, so all else asks its invocation or source. */
    @Test
    void onlyWhatBuildsAnInvocationReadsTheProcess() {
        assertThat(classesThatUse(
                        "System.getenv",
                        "System.console",
                        "System.in",
                        "System.out",
                        "System.err",
                        "ProcessHandle.current",
                        "FileDescriptor.in",
                        "FileDescriptor.out",
                        "FileDescriptor.err",
                        "IO.print",
                        "IO.println",
                        "IO.readln"))
                .containsOnly("Environment", "StandardStreams");
        assertThat(classesThatUse("Environment.ofThisProcess"))
                .as("The command line, and the defaults for programs that embed the engine")
                .containsOnly("CommandLineComponent", "Invocation", "Source");
        assertThat(classesThatUse("ProcessBuilder.<init>", "Runtime.exec"))
                .as("A child must get its caller's variables")
                .containsOnly("Git");
    }

    /** Tests share the packages of what they test. */
    private static boolean hasSource(String module, String classFile) {
        String name = classFile.replaceFirst("^.*/(dev/abapformats/[^$.]*).*$", "$1.java");
        return Files.exists(Checkout.ROOT.resolve(module + "/src/main/java/" + name));
    }

    private static List<String> classesThatUse(String... members) {
        return MAIN.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access ->
                        List.of(members).contains(access.getTargetOwner().getSimpleName() + "." + access.getName()))
                .map(access -> access.getOriginOwner().getName().replaceAll(".*\\.|\\$.*", ""))
                .toList();
    }
}
