package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.OwnFiles;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files of an object of the MIME repository. */
public final class SmimXml implements XmlStep, OwnFiles {
    private static final String HEAD = "SMIMLOIO";
    private static final String FOLDER = "M_FOLDER";
    private static final String SUFFIX = "suffix";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("URL", HEAD).scalar("URL"),
                        View.extra("FOLDER", HEAD).scalar("FOLDER"),
                        View.extra("CLASS", HEAD).scalar("LO_CLASS"),
                        View.extra("EXTRA", HEAD)
                                .join("SMIMPHF")
                                .join("SMIMLOIOT")
                                .columns(
                                        "FILE_NAME MIMETYPE DESCRIPTION=DESCRIPT ABAP_LANGUAGE_VERSION=PROP01 ~PARENT_FOLDER_ID=PROP08"))
                .ownFiles(this)
                .beforeWriting(SmimXml::addUrl);
    }

    @Override
    public void read(Input input, String stem, Function<String, Optional<Bytes>> files) {
        Tables tables = input.tables();
        Row head = tables.first(HEAD);
        String parent = WebTree.parentOf(head.get("URL"));
        head.set("PROP09", WebTree.nameOf(head.get("URL")))
                .fill("PROP08", Parents.mimeFolderAt(parent, input.repository()));
        tables.add(WebTree.PLACE).set(WebTree.PARENT_PATH, parent);
        tables.add("SMIMLOIOT", head);
        tables.add("SMIMPHF", head);
        input.hints().set(SUFFIX, new Text(""));
        for (String suffix : suffixesOf(head)) {
            Optional<Bytes> content = files.apply(suffix);
            if (content.isPresent()) {
                Payload.read(content.get(), tables, input.sources());
                input.hints().set(SUFFIX, suffix);
                break;
            }
        }
    }

    @Override
    public Map<String, Bytes> write(Output output) {
        Parents.require(output);
        Row head = new Row()
                .fillFrom(output.writing().tables().first(HEAD))
                .fillFrom(output.writing().tables().first("SMIMPHF"));
        List<String> suffixes = suffixesOf(head);
        String earlier = output.hints().text(SUFFIX);
        Bytes content = Payload.of(output.writing().object());
        boolean lackedFile = !output.hints().isEmpty() && earlier.isEmpty() && content.size() == 0;
        return suffixes.isEmpty() || lackedFile
                ? Map.of()
                : Map.of(suffixes.contains(earlier) ? earlier : suffixes.get(0), content);
    }

    /** A pull looks for the file under the end of the URL, though abapGit itself names it as it was uploaded. */
    private static List<String> suffixesOf(Row head) {
        return head.has("FOLDER")
                ? List.of()
                : Stream.of(head.get("PROP09"), head.get("FILE_NAME"))
                        .filter(name -> !name.isEmpty())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
    }

    private static void addUrl(Output output) {
        Row head = output.writing().tables().first(HEAD);
        head.set("URL", output.writing().properties().text("parentPath") + head.get("PROP09"))
                .set("FOLDER", head.is("LO_CLASS", FOLDER));
    }
}
