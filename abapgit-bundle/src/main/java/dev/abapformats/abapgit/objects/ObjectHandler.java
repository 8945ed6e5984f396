package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.data.DataHandler;
import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Finding;
import dev.abapformats.abapgit.types.PullRules;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.toolkit.aff.AffHandler;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The handler for one type. It passes each object on by its form: mapped XML, SAP's JSON, or XML without a mapping. */
public final class ObjectHandler implements FormatHandler {
    /** Set in the remainder of an object that has translation files in this repository. */
    private static final String TRANSLATED = "hasTranslationFiles";

    private static final FormatHandler OPAQUE = new OpaqueHandler();
    private static final FormatHandler DATA = new DataHandler();

    private final String type;
    private final Optional<XmlType> declared;
    private final FormatHandler xml;

    /** The handler for a type in upper case. */
    public ObjectHandler(String type) {
        this.type = type;
        this.declared = XmlTypes.of(type);
        this.xml = declared.isPresent()
                ? new XmlHandler(declared.get(), SapTables.mappingOf(type).orElseThrow(), new PullRules(declared.get()))
                : OPAQUE;
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        FormatHandler handler = handlerFor(files);
        AbapObject object = handler.read(files, context);
        if (handler instanceof AffHandler
                && isAlwaysXml()
                && object.remainder().leftovers().stream().anyMatch(leftover -> leftover.value() instanceof Bytes)) {
            throw new FormatException(jsonInPlaceOfXml(files));
        }
        Remainder own = object.remainder();
        return XmlTypes.isJson(type)
                        && !object.translations().isEmpty()
                        && !own.format().isEmpty()
                ? object.withRemainder(
                        new Remainder(own.format(), own.data().with(TRANSLATED, Flag.TRUE), own.leftovers()))
                : object;
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        if (object.isOpaque()) {
            return OPAQUE.write(object, context);
        }
        if (type.equals(TableContent.TYPE)) {
            return DATA.write(object, context);
        }
        if (XmlTypes.isJson(type) && !object.remainder().dataFor(AbapGit.FORMAT).flag(TRANSLATED)) {
            return json().write(withoutUnreadTranslations(object, context), context);
        }
        boolean isJson = mayBeJson() && json().hasRead(object);
        return (isJson ? json() : xml).write(object, context);
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        FormatHandler handler = handlerFor(files);
        handler.check(files, context);
        if (handler instanceof AffHandler && isAlwaysXml()) {
            context.report(jsonInPlaceOfXml(files));
        } else if (handler instanceof AffHandler) {
            FileCheck.ofJson(files, context);
        }
    }

    @Override
    public Optional<Inspection> inspect(ObjectFiles files, FormatContext context) {
        return handlerFor(files) instanceof XmlHandler mapped ? mapped.inspect(files, context) : Optional.empty();
    }

    @Override
    public Optional<String> schemaOf(String filename) {
        return mayBeJson() && filename.toLowerCase(Locale.ROOT).endsWith(".json")
                ? json().schemaOf(filename)
                : Optional.empty();
    }

    /**
     * abapGit neither exports nor imports the translation files of these types. Were they written, an update would take
     * their absence for a deletion. Only files that exist already pass through.
     */
    private static AbapObject withoutUnreadTranslations(AbapObject object, FormatContext context) {
        if (!AffHandler.wasAff(object) || object.remainder().format().equals(AbapGit.FORMAT)) {
            return object.withTranslations(Map.of());
        }
        if (!object.translations().isEmpty()) {
            Cause what = Cause.of("translations", "translations of a type in SAP's file format")
                    .withRemedy("Translate these again in SE63, or bring the texts over with a language transport.");
            context.report(
                    Finding.discard(FileName.JSON, "translations", what, "").asConsequence());
        }
        return object;
    }

    private FormatHandler handlerFor(ObjectFiles files) {
        if (type.equals(TableContent.TYPE) && DataHandler.takes(files)) {
            return DATA;
        }
        String jsonFile = "";
        boolean hasXml = false;
        for (String name : files.files().keySet()) {
            String suffix = FileName.parse(name).map(FileName::suffix).orElse("");
            jsonFile = suffix.equals(FileName.JSON) ? name : jsonFile;
            hasXml |= suffix.equals(FileName.XML);
        }
        if (jsonFile.isEmpty()) {
            return declared.filter(known -> known.takes(files)).isPresent() ? xml : OPAQUE;
        }
        if (hasXml) {
            throw new FormatException(Diagnostic.error(
                            Codes.DUPLICATE, "The object has metadata both as XML and as JSON. Delete the older file.")
                    .in(jsonFile));
        }
        return mayBeJson() ? json() : OPAQUE;
    }

    private boolean mayBeJson() {
        return AffTypes.all().contains(type);
    }

    private boolean isAlwaysXml() {
        return xml instanceof XmlHandler && !XmlTypes.isAlsoJson(type);
    }

    private Diagnostic jsonInPlaceOfXml(ObjectFiles files) {
        String file = new Parts(files).take(FileName.JSON).orElseThrow().name();
        return Diagnostic.error(
                        Codes.IMPORT_REFUSED,
                        "abapGit takes the metadata of this type only as XML, not as " + file + ".")
                .withRemedy("Put the object's files into a folder of their own, and convert that from aff to abapgit.")
                .in(file, 1);
    }

    private AffHandler json() {
        return AffHandler.embedded(AbapGit.FORMAT, type);
    }
}
