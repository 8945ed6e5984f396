package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.objects.DocumentWriter;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.language.Languages;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fits objects to one system: to what it serves, and to what is its own affair rather than a repository's. */
record SystemForm(Session session, SystemState state, String rootPackage, boolean mayDelete) {
    private static final String COMPONENT = "generalInformation.softwareComponent";
    private static final String LAYER = "generalInformation.transportLayer";
    private static final String RECORDS = "generalInformation.supportsRecordChanges";
    private static final String PARENT = "generalInformation.superPackage";
    private static final String LANGUAGE = "header.originalLanguage";
    private static final String LOCAL = "LOCAL";

    ObjectFiles filesOf(AbapObject given, FormatContext context) {
        ObjectKey key = given.key();
        Kind kind = DocumentWriter.kindOf(given)
                .orElseThrow(() -> unsupported(
                        Kind.ofType(key.type()).stream().anyMatch(Kind::isWritable)
                                ? "ADT cannot write this kind of " + key.type() + "."
                                : "Objects of this type cannot be pushed."));
        if (!state.discovery().serves(kind)) {
            throw unsupported("The system does not serve objects of type " + kind.adtType() + ".");
        }
        AbapObject object = given.originalLanguage().isEmpty()
                ? given.withProperty(LANGUAGE, context.repository().originalLanguage())
                : given;
        SystemObject stored = state.objects().get(key);
        if (kind == Kind.PACKAGE) {
            object = placed(object, context);
        } else if (stored != null && !stored.latest().isEmpty()) {
            requireFit(object, kind, stored);
        }
        Map<String, Bytes> files = DocumentWriter.write(object, kind, context);
        if (stored != null && kind == Kind.GROUP && !mayDelete) {
            keepMembers(stored, files, context);
        }
        return new ObjectFiles(key, object.packageName(), files);
    }

    /** Only deleting the object could change these. */
    private static void requireFit(AbapObject object, Kind kind, SystemObject stored) {
        String adtType = stored.attribute("@type");
        if (stored.main().kind() != kind || Kind.ofAdtType(adtType).orElse(kind) != kind) {
            throw new FormatException(Diagnostic.error(
                    Codes.CONFLICT,
                    "It is of type " + adtType + " in the system, and " + kind.adtType()
                            + " in the files. ADT cannot change that."));
        }
        String language = Languages.tagOfKey(stored.attribute("@masterLanguage"));
        if (!language.isEmpty() && !language.equals(Languages.canonical(object.originalLanguage()))) {
            throw new FormatException(Diagnostic.error(
                    Codes.CONFLICT,
                    "Its original language is " + language + " in the system, and " + object.originalLanguage()
                            + " in the files. ADT cannot change that."));
        }
    }

    private static void keepMembers(SystemObject stored, Map<String, Bytes> files, FormatContext context) {
        for (Resource part : stored.main().parts(stored.latest().keySet())) {
            if (part.kind().isInGroup() && !files.containsKey(part.metadata().file())) {
                Map<String, Bytes> version =
                        stored.active().containsKey(part.metadata().file()) ? stored.active() : stored.latest();
                part.documents().forEach(document -> files.compute(document.file(), (file, _) -> version.get(file)));
                context.report(Diagnostic.info(
                        Codes.KEPT,
                        "Only the system has the " + (part.kind() == Kind.FUNCTION ? "function module " : "include ")
                                + part.name() + ". It stays; --delete would delete it."));
            }
        }
    }

    /** Where a package hangs and where it is transported to is settled in the system. A new one follows its parent. */
    private AbapObject placed(AbapObject object, FormatContext context) {
        String name = object.key().name();
        List<String> path = context.repository().pathTo(name);
        SystemObject stored = stored(name);
        Struct properties = object.properties();
        if (stored != null) {
            properties = properties.with(PARENT, stored.attribute("superPackage@name"));
            String language = Languages.tagOfKey(stored.attribute("@masterLanguage"));
            properties = language.isEmpty() ? properties : properties.with(LANGUAGE, language);
        } else if (path.size() > 1) {
            properties = properties.with(PARENT, path.get(path.size() - 2));
        } else if (!exists(properties.text(PARENT))) {
            properties = properties.without(PARENT);
        }
        SystemObject model = path.reversed().stream()
                .map(this::stored)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (model != null) {
            String records = model.attribute("attributes@recordChanges");
            String component = model.attribute("transport/softwareComponent@name");
            boolean isUnrecorded = records.equals("false")
                    && model.attribute("transport/transportLayer@name").isEmpty();
            boolean isRecorded =
                    records.equals("true") || (stored == null && !isUnrecorded && isTransported(name, component));
            return object.withProperties(properties
                    .with(COMPONENT, stored == null && component.isEmpty() ? usualComponent(name) : component)
                    .with(LAYER, model.attribute("transport/transportLayer@name"))
                    .with(RECORDS, Flag.of(isRecorded)));
        }
        Struct root = path.size() > 1
                ? context.find(new ObjectKey("DEVC", rootPackage))
                        .map(AbapObject::properties)
                        .orElse(Struct.EMPTY)
                : properties;
        String component = root.text(COMPONENT);
        if (component.isEmpty() || name.startsWith("$") || (component.equals(LOCAL) && !name.startsWith("TEST"))) {
            component = usualComponent(name);
        }
        boolean isTransported = isTransported(name, component);
        return object.withProperties(properties
                .with(COMPONENT, component)
                .with(LAYER, isTransported ? root.text(LAYER) : "")
                .with(RECORDS, Flag.of(isTransported)));
    }

    private @Nullable SystemObject stored(String packageName) {
        return state.objects().get(new ObjectKey("DEVC", packageName));
    }

    private boolean exists(String packageName) {
        try {
            return !packageName.isEmpty()
                    && session.get(
                                            Kind.PACKAGE.path(packageName),
                                            state.discovery().accept(Kind.PACKAGE))
                                    .size()
                            > 0;
        } catch (Unavailable e) {
            return !e.isNotFound();
        }
    }

    private static String usualComponent(String packageName) {
        return packageName.startsWith("$") ? LOCAL : "HOME";
    }

    private static boolean isTransported(String packageName, String component) {
        return !packageName.startsWith("$") && !component.equals(LOCAL);
    }

    private static FormatException unsupported(String why) {
        return new FormatException(Diagnostic.warning(Codes.UNSUPPORTED_TYPE, why));
    }
}
