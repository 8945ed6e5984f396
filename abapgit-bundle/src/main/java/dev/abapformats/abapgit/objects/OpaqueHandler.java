package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.Xml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads and writes a type without a mapping. Its XML is parsed and written anew; all of it is remainder. */
final class OpaqueHandler implements FormatHandler {
    private static final String DOCUMENT = "document";
    private static final String MARK = "opaque";

    /** abapGit blanks these in XML that SAP wrote, which leaves them their end tags. */
    private static final Map<String, Set<String>> CLEARED = Map.of(
            "SSFO",
            Set.of("CAPTION", "DEVCLASS", "LASTDATE", "LASTTIME"),
            "ECAT",
            Set.of("DEVCLASS", "FDATE", "FUSER", "LDATE", "LTIME", "LUSER", "TADIR_RESP", "TWB_RESP"));

    static boolean hasRead(AbapObject object) {
        return object.remainder().dataFor(AbapGit.FORMAT).flag(MARK);
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        Parts parts = new Parts(files);
        Leftovers leftovers = new Leftovers();
        Documents documents = new Documents();
        Struct data = Struct.EMPTY.with(MARK, Flag.TRUE);
        Optional<Struct> document = documents.take(parts, FileName.XML);
        if (document.isPresent()) {
            data = data.with(DOCUMENT, document.get());
            String file = documents.nameOf(FileName.XML);
            Document.sectionsOf(document.get())
                    .members()
                    .forEach((name, section) ->
                            leftovers.authored(file, name, "abapGit's " + Xml.elementName(name), "", section));
        }
        data = parts.keepRest(data, leftovers);
        return AbapObject.of(files.key())
                .withPackage(files.packageName())
                .withRemainder(new Remainder(AbapGit.FORMAT, data, leftovers.list()));
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        FileCheck.ofXml(files, List.of(), context);
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        if (!hasRead(object)) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE,
                    "There is no mapping to abapGit for this " + object.key().type() + "."));
        }
        Struct data = object.remainder().data();
        Map<String, Bytes> files = new TreeMap<>();
        if (!data.struct(DOCUMENT).isEmpty()) {
            files.put(
                    new FileName(object.key(), FileName.XML).toString(),
                    XmlText.verbatim(
                            data.struct(DOCUMENT),
                            CLEARED.getOrDefault(object.key().type(), Set.of())));
        }
        Parts.restore(data, object.key(), files);
        return files;
    }
}
