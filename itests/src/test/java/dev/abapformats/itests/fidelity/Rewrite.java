package dev.abapformats.itests.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Converts a repository to its own format, as it is and as a careless checkout would have it, and compares the bytes. */
final class Rewrite {
    static final String CLEAN = "as it is";
    static final String RESAVED = "saved anew";
    private static final Pattern TEXT = Pattern.compile(
            ".*\\.(abap|asddls|asdcls|asddlxs|asbdef|srvdsrv|ddic|properties|po|baseinfo)|DOCU .*\\.txt");
    private static final Pattern JSON = Pattern.compile("[^.]+\\.(\\w{4}|asx|index)\\.json|FINGERPRINT\\.json");

    private Rewrite() {}

    static Agreement of(Operations operations, Path folder) throws IOException {
        String format = operations.list(Source.of(folder)).format();
        MemoryTree original = operations.files(Source.of(folder), path -> true);
        Map<String, Bytes> resaved = new TreeMap<>(original.files());
        resaved.replaceAll((path, content) -> resave(FileTree.nameOf(path), content));
        // Files of no object are copied, which proves nothing.
        Set<String> judged = new TreeSet<>(original.paths());
        operations.convert(Source.of(original), Target.memory(format)).copied().forEach(judged::remove);
        Agreement agreement = new Agreement();
        for (Map.Entry<String, MemoryTree> input :
                Map.of(CLEAN, original, RESAVED, new MemoryTree(resaved)).entrySet()) {
            Map<String, Bytes> written = operations
                    .convert(Source.of(input.getValue()), Target.memory(format))
                    .files()
                    .files();
            judged.forEach(path ->
                    agreement.count(input.getKey(), original.files().get(path).equals(written.get(path)), path));
        }
        return agreement;
    }

    /** Metadata is re-indented; it and the sources get CRLF and lose their byte-order mark. Payloads are content. */
    private static Bytes resave(String name, Bytes content) {
        String text = content.decode(UTF_8);
        boolean isXml = name.endsWith(".xml") && (text.contains("<abapGit ") || text.contains("<asx:abap "));
        if (isXml) {
            text = text.replaceAll("(?m)^( *)(?=<[^/?])|^( +)(?=</)", "$1$1$2$2");
        } else if (JSON.matcher(name).matches()) {
            text = text.replaceAll("(?m)^ +", "$0$0");
        } else if (!TEXT.matcher(name).matches() || text.contains("\uFFFD")) {
            return content;
        }
        return Bytes.utf8(text.replaceFirst("^\uFEFF", "").replaceAll("\r?\n", "\r\n"));
    }
}
