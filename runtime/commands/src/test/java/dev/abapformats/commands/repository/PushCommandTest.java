package dev.abapformats.commands.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.commands.host.BuiltIns;
import dev.abapformats.commands.host.Dispatcher;
import dev.abapformats.commands.host.Services;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the command lets a plan be applied, and its status. The operations apply a plan of one object if they may. */
class PushCommandTest {
    private static final ObjectKey KEY = new ObjectKey("PROG", "ZA");

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private boolean isApplied;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --yes          |     | ACTIVE   | true  | 0 | never run against a live system
            --yes          |     | INACTIVE | true  | 1 | saved but inactive  PROG ZA
            --stat         | y   | ACTIVE   | true  | 0 | Begin in a sandbox
            --stat         | no  | ACTIVE   | false | 1 | [y/N]
            --stat         | ''  | ACTIVE   | false | 1 | Nothing was written.
            --stat         |     | ACTIVE   | false | 2 | Pass --yes
            --yes --strict |     | ACTIVE   | false | 1 | --strict allows no loss
            --yes --strict --accept lost | | ACTIVE | true | 0 | screens (PROG ZA) [lost]
            --dry-run      |     | ACTIVE   | false | 0 | PROG  YA  ZA
            --dry-run --output json | | ACTIVE | false | 0 | "from": "YA"
            --yes --force  |     | ACTIVE   | false | 2 | guards of --delete
            --yes --output json | | INACTIVE | true | 1 | "standing": "inactive"
            """)
    void aPlanIsAppliedOnlyOnAYes(
            String options, String typed, Standing standing, boolean applied, int status, String words) {
        PrintStream stream = new PrintStream(said, true, UTF_8);
        Invocation call = new Invocation(
                List.of(("push in test://system/package/Z " + options).split(" ")),
                Environment.of(Map.of("TERM", "dumb"), Path.of("")),
                new ByteArrayInputStream((typed + "\n").getBytes(UTF_8)),
                stream,
                stream,
                typed != null,
                false,
                typed != null);
        Command push = BuiltIns.using(services(standing)).stream()
                .filter(command -> command.name().equals("push"))
                .findFirst()
                .orElseThrow();

        assertThat(new Dispatcher(() -> Map.of("push", push), "test").run(call)).isEqualTo(status);
        assertThat(isApplied).isEqualTo(applied);
        assertThat(said.toString(UTF_8)).contains(words);
    }

    @SuppressWarnings("unchecked")
    private Services services(Standing standing) {
        Operations operations = stub(Operations.class, (self, method, arguments) -> {
            if (method.getName().equals("monitoredBy")) {
                return self;
            }
            Push plan = push(Standing.UNTOUCHED, Push.Stage.PLANNED);
            isApplied = plan.diagnostics().stream().noneMatch(((PushTarget) arguments[1])::refuses)
                    && ((Predicate<Push>) arguments[2]).test(plan);
            return isApplied ? push(standing, Push.Stage.APPLIED) : plan;
        });
        return stub(Services.class, (_, _, _) -> operations);
    }

    private static Push push(Standing standing, Push.Stage stage) {
        return new Push(
                new Diff(
                        "adt",
                        "aff",
                        List.of(new ObjectDiff(KEY, ObjectDiff.Status.ADDED, List.of())),
                        0,
                        List.of(),
                        List.of()),
                List.of(new Push.Item(KEY, Push.Action.CREATE, standing)),
                List.of(Diagnostic.warning(Codes.LOST, "Not converted: screens.")
                        .about(KEY)),
                stage,
                List.of(new NewName("PROG", "YA", "ZA", false)));
    }

    private static <T> T stub(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
