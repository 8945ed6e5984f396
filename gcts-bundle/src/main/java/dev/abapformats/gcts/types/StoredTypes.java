package dev.abapformats.gcts.types;

import java.util.Optional;

/** The mapped types. */
public final class StoredTypes {
    private static final String DOCUMENTED = " ~DOKIL ~DOKHL";
    private static final String OO =
            "SEOCLASSDF SEOCLASSTX SEOCOMPOTX SEOSUBCOTX ~SEOCLASS ~SEOCOMPO ~SEOSUBCO ~SEOMETAREL ~SEOFRIENDS"
                    + " ~DDTYPES ~TRDIR ~SEOCOMPODF ~SEOSUBCODF ~SEOIMPLREL ~SEOTYPEPLS" + DOCUMENTED;
    private static final String SCREENS = " D020T D021T" + DOCUMENTED;

    private StoredTypes() {}

    /** How a type is stored; empty if it has no mapping. */
    public static Optional<StoredType> of(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "BDEF" -> new StoredType("TRDIRT ~TRDIR ~BDEF_WBDATA", SingleSource.BEHAVIOR);
                    case "CLAS" ->
                        new StoredType(
                                OO + " ~TMDIR ~SEOREDEF",
                                new ClassParts(),
                                new ClassIncludes(),
                                new Components(),
                                new TextPools(),
                                new LongTextFiles());
                    case "DCLS" -> new StoredType("ACMDCLSRC ACMDCLSRCT", new CdsSource("ACMDCLSRC", "DCLNAME"));
                    case "DDLS" ->
                        new StoredType(
                                "DDDDLSRC DDDDLSRCT ~DDLDEPENDENCY ~DDDDLSRC02BT ~DDDDLSRC03NT ~DDHEADANNO ~DDHEADANNOT ~DDFIELDANNO"
                                        + " ~DDFIELDANNOT ~DDPARAMETERANNO ~DDPARAMETERANNOT",
                                new CdsSource("DDDDLSRC", "DDLNAME"));
                    case "DDLX" ->
                        new StoredType(
                                "DDLXSRC DDLXSRCT DDLXSRC_SRC ~DDLX_RT_HEADER ~DDLX_RT_DATA ~DDLX_RT_DATA_T ~DDLX_RT_REFS",
                                new CdsSource("DDLXSRC_SRC", "DDLXNAME"));
                    case "DEVC" -> new StoredType("TDEVC TDEVCT PERMISSION", new PackageSettings());
                    case "DOMA" -> new StoredType("DD01L DD01T DD07L DD07T" + DOCUMENTED, new LongTextFiles());
                    case "DTEL" ->
                        new StoredType(
                                "DD04L DD04T ~DDTYPES" + DOCUMENTED, DerivedRows::ofDataElement, new LongTextFiles());
                    case "ENQU" ->
                        new StoredType(
                                "DD25L DD25T DD26S DD27S" + DOCUMENTED, DerivedRows::ofLockObject, new LongTextFiles());
                    case "FUGR" ->
                        new StoredType(
                                "TLIBG TLIBT TFDIR TFTIT FUPARAREF FUNCT ENLFDIR ~TRDIR ~TRDIRT" + SCREENS,
                                new FunctionGroupParts(),
                                new TextPools(),
                                new Screens(),
                                new LongTextFiles());
                    case "INTF" -> new StoredType(OO, SingleSource.INTERFACE, new Components(), new LongTextFiles());
                    case "MSAG" ->
                        new StoredType(
                                "T100A T100T T100 ~T100U" + DOCUMENTED,
                                DerivedRows::ofMessageClass,
                                new LongTextFiles());
                    case "NROB" -> new StoredType("TNROS TNROST");
                    case "PARA" -> new StoredType("TPARA TPARAT");
                    case "PROG" ->
                        new StoredType(
                                "TRDIRT TRDIR" + SCREENS,
                                SingleSource.PROGRAM,
                                new TextPools(),
                                new Screens(),
                                new LongTextFiles());
                    case "SHLP" ->
                        new StoredType(
                                "DD30L DD30T DD31S DD32S DD33S" + DOCUMENTED,
                                DerivedRows::ofSearchHelp,
                                new LongTextFiles());
                    case "SRVB" -> new StoredType("SRVB_HEAD SRVB_HEAD_T SRVB_BIND_TYPE SRVB_SERVICES");
                    case "SRVD" ->
                        new StoredType(
                                "SRVDSRC SRVDSRCT SRVDSRC_SRC ~SRVD_RT_HEADER ~SRVD_RT_ENTITIES ~SRVD_RT_ANNOS ~SRVD_RT_ANNOS_T ~SRVD_RT_CONTRACT ~SRVD_RT_METHODS",
                                new CdsSource("SRVDSRC_SRC", "SRVDNAME"));
                    case "TABL" ->
                        new StoredType(
                                "DD02L DD02T DD03L DD03T DD05S DD08L DD08T DD09L DD12L DD12T DD17S DD35L DD36S ~DDTYPES"
                                        + DOCUMENTED,
                                new TableFields(),
                                new LongTextFiles());
                    case "TRAN" ->
                        new StoredType(
                                "TSTC TSTCT TSTCC TSTCP TSTCA ~TSTC_SM ~USOB_SM" + DOCUMENTED, new LongTextFiles());
                    case "TTYP" ->
                        new StoredType(
                                "DD40L DD40T DD42S DD43L DD43T ~DDTYPES" + DOCUMENTED,
                                DerivedRows::ofTableType,
                                new LongTextFiles());
                    case "TYPE" -> new StoredType("DDTYPET ~TRDIR", SingleSource.TYPE_GROUP);
                    case "VIEW" ->
                        new StoredType(
                                "~DD29L DD25L DD25T DD26S DD27S DD28S DD35L DD36S ~DDTYPES" + DOCUMENTED,
                                new ViewConditions(),
                                new LongTextFiles());
                    case "XSLT" -> new StoredType("~O2XSLTDESC O2XSLTTEXT", new TransformationSource());
                    default -> null;
                });
    }
}
