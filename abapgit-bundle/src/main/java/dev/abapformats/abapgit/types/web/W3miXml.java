package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.types.CellSpelling;
import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.OwnFiles;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files of a MIME object. The first version of abapGit's serializer kept the content in the XML. */
public final class W3miXml implements XmlStep, OwnFiles {
    private static final String INLINE = "INLINE";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("NAME", "WWWDATA").scalar("*OBJID"),
                        View.extra("TEXT", "WWWDATA").scalar("TEXT"),
                        View.rows("PARAMS", "WWWPARAMS", "WWWPARAMS")
                                .sorted("NAME")
                                .columns("-RELID -OBJID *NAME VALUE"),
                        View.structure("DATA", INLINE).scalar("DATA"))
                .serializerVersion("v2.0.0")
                .ownFiles(this)
                .beforeWriting(W3miXml::placeInline);
    }

    @Override
    public void read(Input input, String stem, Function<String, Optional<Bytes>> files) {
        Optional<Bytes> content = files.apply(suffixIn(input.tables()));
        String inline = input.tables().first(INLINE).get("DATA");
        if (content.isEmpty() && !inline.isEmpty()) {
            input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
            content = Optional.of(Bytes.of(CellSpelling.bytesOf(inline)));
        }
        content.ifPresent(file -> Payload.read(file, input.tables(), input.sources()));
        input.hints().set("lacksFile", Flag.of(content.isEmpty()));
    }

    @Override
    public Map<String, Bytes> write(Output output) {
        Bytes content = Payload.of(output.writing().object());
        return output.hints().flag(Input.INLINE_SOURCE) || (output.hints().flag("lacksFile") && content.size() == 0)
                ? Map.of()
                : Map.of(suffixIn(output.writing().tables()), content);
    }

    private static void placeInline(Output output) {
        if (output.hints().flag(Input.INLINE_SOURCE)) {
            output.writing()
                    .tables()
                    .add(INLINE)
                    .set(
                            "DATA",
                            Base64.getEncoder()
                                    .encodeToString(Payload.of(output.writing().object())
                                            .toArray()));
        }
    }

    private static String suffixIn(Tables tables) {
        return suffixOf(tables.rows("WWWPARAMS").stream()
                .filter(row -> row.is("NAME", "fileextension"))
                .map(row -> row.get("VALUE"))
                .findFirst()
                .orElse(""));
    }

    static String suffixOf(String extension) {
        return ("data." + extension.replaceFirst("^\\.+", "").toLowerCase(Locale.ROOT)).replaceFirst("\\.$", "");
    }
}
