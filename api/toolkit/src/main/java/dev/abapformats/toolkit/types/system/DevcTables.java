package dev.abapformats.toolkit.types.system;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a package. */
public final class DevcTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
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
                Headers.descriptions("TDEVCT", "DEVCLASS", "SPRAS", "CTEXT"),
                Table.of("PERMISSION", "CLIENT_PAK")
                        .each("useAccesses[INTF_NAME]")
                        .columns("ERR_SEVER severity"));
    }
}
