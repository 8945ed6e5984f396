package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.OwnFiles;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The files of an ICF service. Their names have a hash of its URL in place of its parent's id. */
public final class SicfXml implements XmlStep, OwnFiles {
    private static final String STEM = "stem";

    /** A digest of the key that the stem was read for. A node that is renamed or moved needs another. */
    private static final String NODE = "node";

    private static final int HASH_LENGTH = 25;

    @Override
    public void addTo(XmlType type, View section) {
        // abapGit never exports the logon client and user, though a person enters them.
        type.with(
                        View.structure("URL", "URL").scalar("URL"),
                        View.structure("ICFSERVICE", "ICFSERVICE")
                                .columnsOf(type.table("ICFSERVICE"))
                                .without("ICF_MANDT", "ICF_USER")
                                .columns(
                                        "-ICFPARGUID -ICFNODGUID -ICFCHILDNO -ICFALIASNO -ICF_CUSER -ICF_CDATE -ICF_MUSER -ICF_MDATE -ICFBITMAP -ICF_CCLNT -ICF_MCLNT"),
                        View.structure("ICFDOCU", "ICFDOCU").columns("~ICF_NAME -ICFPARGUID ~ICF_LANGU ICF_DOCU"),
                        View.rows("ICFHANDLER_TABLE", "ICFHANDLER", "ICFHANDLER")
                                .sorted("ICFORDER")
                                .columns("~ICF_NAME -ICFPARGUID *ICFORDER:2 *ICFTYP ICFHANDLER"))
                .language("ICFDOCU", "ICF_LANGU")
                .ownFiles(this)
                .beforeWriting(output -> output.writing().tables().add("URL").set("URL", urlOf(output, "ORIG_NAME")))
                .beforeWriting(SicfXml::describe);
    }

    @Override
    public void read(Input input, String stem, Function<String, Optional<Bytes>> files) {
        input.tables()
                .add(WebTree.PLACE)
                .set(
                        WebTree.PARENT_PATH,
                        WebTree.parentOf(input.tables().first("URL").get("URL")));
        // Earlier versions of abapGit hashed another spelling of the URL.
        input.hints().set(STEM, stem).set(NODE, sha1(input.key().name()));
    }

    @Override
    public String stem(Output output) {
        if (output.hints().text(NODE).equals(sha1(output.writing().name()))) {
            return output.hints().text(STEM);
        }
        Parents.require(output);
        return hashedStem(output);
    }

    @Override
    public Optional<String> otherStem(Output output) {
        String url = urlOf(output, "ORIG_NAME");
        String stem = output.hints().text(STEM);
        return url.isEmpty() || stem.equalsIgnoreCase(hashedStem(output)) || stem.equalsIgnoreCase(stemOf(output, url))
                ? Optional.empty()
                : Optional.of(hashedStem(output));
    }

    /** A system creates no node without a description. */
    private static void describe(Output output) {
        if (output.hints().isEmpty()) {
            Writing writing = output.writing();
            String name = writing.tables().first("ICFSERVICE").get("ICF_NAME");
            output.rows("ICFDOCU").stream()
                    .filter(output::isMain)
                    .findFirst()
                    .orElseGet(() -> writing.tables().add("ICFDOCU").language("ICF_LANGU", output.mainLanguage()))
                    .fill("ICF_NAME", name)
                    .fill("ICF_DOCU", name);
        }
    }

    private static String hashedStem(Output output) {
        boolean hasAlternative = output.writing().tables().first("ICFSERVICE").has("ICFALTNME");
        String url = hasAlternative ? urlOf(output, "ICFALTNME").toLowerCase(Locale.ROOT) : urlOf(output, "ORIG_NAME");
        return stemOf(output, url);
    }

    private static String stemOf(Output output, String url) {
        return WebTree.serviceNameBelow(output.writing().name(), sha1(url).substring(0, HASH_LENGTH));
    }

    private static String urlOf(Output output, String nameColumn) {
        Row service = output.writing().tables().first("ICFSERVICE");
        String parent = output.writing().properties().text("parentPath");
        return parent.isEmpty() ? "" : parent + service.get(service.has(nameColumn) ? nameColumn : "ICF_NAME") + "/";
    }

    private static String sha1(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-1").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-1.", e);
        }
    }
}
