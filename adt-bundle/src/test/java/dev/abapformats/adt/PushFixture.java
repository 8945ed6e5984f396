package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** An empty stand-in with the package ZLIB, and the library's files to push to it. */
abstract class PushFixture {
    static final Operations OPERATIONS = SystemFixture.OPERATIONS;
    static final String DESK = "oo/classes/zcl_lib_desk";
    static final String DESK_FILE = "src/zcl_lib_desk.clas.abap";
    static final String GROUP = "functions/groups/zlib_fees";
    static final String REPORT = "programs/programs/zlib_overdue";
    static final String REPORT_FILE = "src/zlib_overdue.prog.abap";

    final Map<String, Bytes> files = new TreeMap<>();
    final StandIn system;

    PushFixture() {
        try {
            system = new StandIn();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @BeforeEach
    void start() throws IOException {
        loadLibrary();
        system.addPackage("ZLIB");
    }

    void loadLibrary() throws IOException {
        MemoryTree example = OPERATIONS.files(Source.of(Library.TWIN), _ -> true);
        for (String path : example.paths()) {
            files.put(path, example.read(path));
        }
    }

    @AfterEach
    void stop() {
        system.close();
    }

    /** Leaves only the descriptor, the root package, and the files whose names match. */
    void keepOnly(String names) {
        files.keySet().removeIf(path -> !path.matches("\\.abapgit\\.xml|src/package.devc.xml|src/(" + names + ").*"));
    }

    void edit(String path, String from, String to) {
        String text = files.get(path).decode(UTF_8);
        assertThat(text).contains(from);
        files.put(path, Bytes.utf8(text.replace(from, to)));
    }

    Source source() {
        return Source.of(new MemoryTree(files));
    }

    Source address(String packageName) {
        return Source.of(new Address(system.address("package/" + packageName)))
                .withEnvironment(Environment.of(Map.of(), Path.of("")))
                .withPassword(TestSystem.PASSWORD);
    }

    PushTarget target() {
        return PushTarget.of(address("ZLIB")).withTransport(StandIn.REQUEST);
    }

    Push push() throws IOException {
        return push(target());
    }

    Push push(PushTarget target) throws IOException {
        return OPERATIONS.push(source(), target, _ -> true);
    }

    /** Pushes, expects all to arrive, and forgets what that changed. */
    void deploy() throws IOException {
        assertThat(errors(push())).isEmpty();
        system.changes.clear();
    }

    /** The objects that differ between some files and the system. */
    List<String> differences(Source source) throws IOException {
        Diff diff = OPERATIONS.diff(source.withRootPackage("ZLIB"), address("ZLIB"));
        assertThat(diff.hasErrors()).isFalse();
        return diff.objects().stream()
                .map(object -> object.key() + " "
                        + object.changes().stream().map(Change::path).toList())
                .toList();
    }

    String active(String path) {
        return system.item(path).active.get(Workbench.SOURCE);
    }

    /** Where the objects stand that were to change or were refused. */
    static List<String> outcomes(Push push) {
        return push.objects().stream()
                .filter(item -> item.action().isChange() || !item.isDone())
                .map(item -> item.key() + " " + item.action() + " " + item.standing())
                .toList();
    }

    static List<String> errors(Push push) {
        return push.diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .map(found -> found.file() + ":" + found.line() + ": " + found.code() + ": " + found.message())
                .toList();
    }
}
