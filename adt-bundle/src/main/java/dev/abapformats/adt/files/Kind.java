package dev.abapformats.adt.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of ADT document: where a system serves it, and what Eclipse calls its files. */
public enum Kind {
    PACKAGE("DEVC/K", "packages", "devck", "", "packages.v2 packages.v1"),
    CLASS("CLAS/OC", "oo/classes", "apclass", "aclass", "oo.classes.v4 oo.classes.v2 oo.classes"),
    INTERFACE("INTF/OI", "oo/interfaces", "apint", "aint", "oo.interfaces.v5 oo.interfaces.v2 oo.interfaces"),
    PROGRAM("PROG/P", "programs/programs", "approg", "asprog", "programs.programs.v3 programs.programs.v2"),
    INCLUDE("PROG/I", "programs/includes", "apinc", "asinc", "programs.includes.v2"),
    GROUP("FUGR/F", "functions/groups", "apfugr", "asfugr", "functions.groups.v3 functions.groups.v2"),
    FUNCTION("FUGR/FF", "fmodules", "apfunc", "asfunc", "functions.fmodules.v3 functions.fmodules.v2"),
    GROUP_INCLUDE("FUGR/I", "includes", "apfinc", "asfinc", "functions.fincludes.v2"),
    DOMAIN("DOMA/DD", "ddic/domains", "domadd", "", "domains.v2"),
    DATA_ELEMENT("DTEL/DE", "ddic/dataelements", "dtelde", "", "dataelements.v2 dataelements.v1"),
    TABLE("TABL/DT", "ddic/tables", "aptabldt", "astabldt", "tables.v2"),
    STRUCTURE("TABL/DS", "ddic/structures", "aptablds", "astablds", "structures.v2"),
    SETTINGS("TABL/DTT", "ddic/db/settings", "tabldtt", "", "table.settings.v2"),
    TABLE_TYPE("TTYP/DA", "ddic/tabletypes", "ttypda", "", "tabletype.v1"),
    LOCK_OBJECT("ENQU/DL", "ddic/lockobjects/sources", "enqudl", "", "lockobjects.v1"),
    TYPE_GROUP("TYPE/DG", "ddic/typegroups", "aptypedg", "astypedg", "ddic.typegroups.v3 ddic.typegroups.v2"),
    MESSAGES("MSAG/N", "messageclass", "msagn", "", "mc.messageclass"),
    DATA_DEFINITION("DDLS/DF", "ddic/ddl/sources", "apddls", "asddls", "ddlSource"),
    ACCESS_CONTROL("DCLS/DL", "acm/dcl/sources", "apdcls", "asdcls", "dclSource"),
    METADATA_EXTENSION("DDLX/EX", "ddic/ddlx/sources", "apddlxex", "asddlxex", "ddic.ddlx.v1"),
    BEHAVIOR("BDEF/BDO", "bo/behaviordefinitions", "apbdef", "asbdef", "blues.v1"),
    SERVICE_DEFINITION("SRVD/SRV", "ddic/srvd/sources", "apsrvds", "assrvds", "ddic.srvd.v1"),
    SERVICE_BINDING(
            "SRVB/SVB",
            "businessservices/bindings",
            "srvbsvb",
            "",
            "businessservices.servicebinding.v2 businessservices.servicebinding.v1"),
    TRANSFORMATION("XSLT/VT", "xslt/transformations", "apxslt", "asxslt", "transformations");

    private static final Map<String, Kind> BY_EXTENSION = new HashMap<>();

    static {
        for (Kind kind : values()) {
            BY_EXTENSION.put(kind.metadataExtension, kind);
            BY_EXTENSION.put(kind.sourceExtension, kind);
        }
        BY_EXTENSION.remove("");
        BY_EXTENSION.put(Names.CLASS_INCLUDE, CLASS);
    }

    private final String adtType;
    private final String collection;
    private final String metadataExtension;
    private final String sourceExtension;
    private final String versions;

    Kind(String adtType, String collection, String metadataExtension, String sourceExtension, String versions) {
        this.adtType = adtType;
        this.collection = collection;
        this.metadataExtension = metadataExtension;
        this.sourceExtension = sourceExtension;
        this.versions = versions;
    }

    /** The kinds that an object of a type may be of; none if the type is not read. */
    public static List<Kind> ofType(String type) {
        return Stream.of(values())
                .filter(kind -> !kind.isPart() && kind.type().equals(type))
                .toList();
    }

    /** The kind with a type such as {@code PROG/I}. */
    public static Optional<Kind> ofAdtType(String adtType) {
        return Stream.of(values()).filter(kind -> kind.adtType.equals(adtType)).findFirst();
    }

    /** The kind that a file belongs to, going by its extension. */
    public static Optional<Kind> ofFile(String path) {
        return Optional.ofNullable(BY_EXTENSION.get(path.substring(path.lastIndexOf('.') + 1)));
    }

    /** The object types that are read, sorted. */
    public static Set<String> types() {
        return Stream.of(values()).map(Kind::type).collect(Collectors.toCollection(TreeSet::new));
    }

    /** A type such as {@code PROG/I}. */
    public String adtType() {
        return adtType;
    }

    /** Whether it is known how to write it. */
    public boolean isWritable() {
        return !root().isEmpty();
    }

    /** The empty metadata of a kind that is writable. */
    public Element newDocument() {
        String[] words = root().split(" ", 2);
        return Element.root(words[0], words[1]);
    }

    /** The path of an object, or the last two steps of that of a member of a function group. */
    public String path(String name) {
        return collection + "/" + Names.encode(name);
    }

    public String type() {
        return adtType.substring(0, adtType.indexOf('/'));
    }

    /** The path below {@code /sap/bc/adt/}, or for a member of a function group, below that. */
    public String collection() {
        return collection;
    }

    /** Whether it belongs to an object rather than being one. */
    public boolean isPart() {
        return isInGroup() || this == SETTINGS;
    }

    public boolean isInGroup() {
        return this == FUNCTION || this == GROUP_INCLUDE;
    }

    public boolean hasSource() {
        return !sourceExtension.isEmpty();
    }

    /** The media types of its metadata, newest first. */
    public List<String> mediaTypes() {
        return Stream.of(versions.split(" "))
                .map(version -> "application/vnd.sap.adt." + version + "+xml")
                .toList();
    }

    public String metadataFile(String name) {
        return Names.file(name, metadataExtension);
    }

    public String sourceFile(String name) {
        return Names.file(name, sourceExtension);
    }

    /** The root element of the metadata, and its namespace. */
    private String root() {
        return switch (this) {
            case PACKAGE -> "pak:package adt/packages";
            case CLASS -> "class:abapClass adt/oo/classes";
            case INTERFACE -> "intf:abapInterface adt/oo/interfaces";
            case PROGRAM -> "program:abapProgram adt/programs/programs";
            case INCLUDE -> "include:abapInclude adt/programs/includes";
            case GROUP -> "group:abapFunctionGroup adt/functions/groups";
            case FUNCTION -> "fmodule:abapFunctionModule adt/functions/fmodules";
            case GROUP_INCLUDE -> "finclude:abapFunctionGroupInclude adt/functions/fincludes";
            case DOMAIN -> "doma:domain dictionary/domain";
            case DATA_ELEMENT -> "blue:wbobj wbobj/dictionary/dtel";
            case TABLE, STRUCTURE, BEHAVIOR -> "blue:blueSource wbobj/blue";
            case SETTINGS -> "ts:tableSettings dictionary/table/settings";
            case TABLE_TYPE -> "ttyp:tableType dictionary/tabletype";
            case MESSAGES -> "mc:messageClass adt/MessageClass";
            case DATA_DEFINITION -> "ddl:ddlSource adt/ddic/ddlsources";
            case ACCESS_CONTROL -> "dcl:dclSource adt/acm/dclsources";
            case METADATA_EXTENSION -> "ddlx:ddlxSource adt/ddic/ddlxsources";
            case SERVICE_DEFINITION -> "srvd:srvdSource adt/ddic/srvdsources";
            case SERVICE_BINDING -> "srvb:serviceBinding adt/ddic/ServiceBindings";
            case LOCK_OBJECT, TYPE_GROUP, TRANSFORMATION -> "";
        };
    }
}
