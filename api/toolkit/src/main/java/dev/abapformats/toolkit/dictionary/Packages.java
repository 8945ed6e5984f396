package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;

/** DEVC. */
final class Packages {
    static final Mapping MAPPING = Mapping.of(
            Table.of("TDEVC", "DEVCLASS").columns("""
                    MAINPACK      generalInformation.type
                    PARENTCL      generalInformation.superPackage
                    SWITCH_ID     generalInformation.switch
                    COMP_POSID    generalInformation.applicationComponent
                    COMPONENT     generalInformation.applicationComponentId
                    DLVUNIT       generalInformation.softwareComponent
                    PDEVCLASS     generalInformation.transportLayer
                    KORRFLAG      generalInformation.supportsRecordChanges
                    RESTRICTED    generalInformation.isAddingObjectsNotAllowed
                    ENCAPSULATION generalInformation.isEncapsulated
                    PACKAGE_KIND  generalInformation.defaultAbapLanguageVersion
                    SRV_CHECK     generalInformation.checksAsServer
                    CLI_CHECK     generalInformation.checksAsClient
                    TPCLASS       generalInformation.transportClass
                    """),
            SapTables.descriptions("TDEVCT", "DEVCLASS", "SPRAS", "CTEXT"),
            Table.of("PERMISSION", "CLIENT_PAK").each("useAccesses[INTF_NAME]").columns("ERR_SEVER severity"));

    private Packages() {}
}
