package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.List;
import java.util.function.Supplier;

/** The tables of a table or structure. */
public final class TablTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD02L", "TABNAME")
                        .columns(Headers.VERSION)
                        .columns("""
                    TABCLASS   category
                    SQLTAB     baseTable
                    CONTFLAG   deliveryClass
                    MAINFLAG   dataMaintenance
                    EXCLASS    enhancementCategory
                    IS_GTT     isGlobalTemporary
                    VIEWREF    replacementObject
                    FIELD_SUFFIX     fieldSuffix
                    QUOTA_MAX_FIELDS quotaMaxFields
                    QUOTA_MAX_BYTES  quotaMaxBytes
                        QUOTA_SHARE_PARTNER  quotaSharePartner
                        QUOTA_SHARE_CUSTOMER quotaShareCustomer
                    APPLCLASS  applicationClass
                    AUTHCLASS  activationType
                    PROXYTYPE  proxy
                    CLIDEP     isClientDependent
                    LANGDEP    isLanguageDependent
                    MASTERLANG masterLanguage
                    """)
                        .onWrite(TablTables::deriveClientDependence),
                Headers.descriptions("DD02T", "TABNAME", "DDLANGUAGE", "DDTEXT"),
                new AuthorizationGroup("S"),
                Table.of("DD09L", "TABNAME").about("settings").columns("""
                    TABART     generalInformation.dataClassCategory
                    TABKAT     generalInformation.sizeCategory
                    PROTOKOLL  generalInformation.logChanges
                    UEBERSETZ  generalInformation.translation
                    BUFALLOW   buffering.state
                    PUFFERUNG  buffering.type
                    SCHFELDANZ buffering.nrOfKeyFlds4GenericBuff
                    ROWORCOLST dbSpecificSettings.storageType
                    LOAD_UNIT  dbSpecificSettings.loadUnit
                    """),
                FieldRows.TABLE,
                Table.of("DD03T", "TABNAME")
                        .about("fields[FIELDNAME]")
                        .language("DDLANGUAGE")
                        .sparse()
                        .columns("DDTEXT description"),
                Table.of("DD08L", "TABNAME")
                        .about("fields[FIELDNAME].foreignKey")
                        .columns("""
                    CHECKTABLE checkTable
                    FRKART     keyType
                    CARDLEFT   checkCardinality
                    CARD       cardinality
                    CHECKFLAG  noScreenCheck
                    ARBGB      messageClass
                    MSGNR      messageNumber
                    CLASFIELD  classField
                    """),
                Table.of("DD08T", "TABNAME")
                        .about("fields[FIELDNAME].foreignKey")
                        .language("DDLANGUAGE")
                        .columns("DDTEXT description"),
                Table.of("DD05S", "TABNAME")
                        .each("fields[FIELDNAME].foreignKey.keys[]")
                        .position("PRIMPOS")
                        .columns("FORTABLE table, FORKEY field, CHECKFIELD checkField")
                        .columns("DOMNAME checkDomain, DATATYPE checkDataType, LENG checkLength"),
                ShlpTables.attachment(),
                ShlpTables.attachmentParameters(),
                ShlpTables.unboundParameters(),
                Table.of("DD12L", "SQLTAB")
                        .each("indexes[INDEXNAME]")
                        .columns(
                                "UNIQUEFLAG unique, ISEXTIND isExtension, DBSTATE databaseState, DBINDEX databaseName"),
                Table.of("DD12T", "SQLTAB")
                        .about("indexes[INDEXNAME]")
                        .language("DDLANGUAGE")
                        .columns("DDTEXT description"),
                Table.of("DD17S", "SQLTAB")
                        .each("indexes[INDEXNAME].fields[FIELDNAME]")
                        .position("POSITION")
                        .columns("DESCFLAG descending"),
                new DatabaseDefaults(),
                new LongTexts());
    }

    /** A database table is client-dependent if it starts with a key field of type CLNT. */
    private static void deriveClientDependence(Writing writing, Struct table, Row row) {
        List<Struct> fields = table.list("fields");
        if (row.has("CLIDEP") || !row.is("TABCLASS", "TRANSP") || fields.isEmpty()) {
            return;
        }
        Struct first = fields.get(0);
        row.set(
                "CLIDEP",
                first.text("dataType").equals("CLNT")
                        || first.text("resolved.dataType").equals("CLNT")
                        || first.text("typeName").equals("MANDT"));
    }
}
