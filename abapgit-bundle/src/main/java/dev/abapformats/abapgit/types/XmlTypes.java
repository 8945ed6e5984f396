package dev.abapformats.abapgit.types;

import java.util.Optional;

/** The types that abapGit stores as XML and that are mapped. */
public final class XmlTypes {
    private XmlTypes() {}

    /** A type's declaration. Only the classes of the types asked for are loaded. */
    public static Optional<XmlType> of(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "BDEF" -> AdtXml.BEHAVIOR;
                    case "CLAS" -> ClassXml.CLASS;
                    case "DCLS" -> AdtXml.ACCESS_CONTROL;
                    case "DDLS" -> AdtXml.DATA_DEFINITION;
                    case "DDLX" -> AdtXml.METADATA_EXTENSION;
                    case "DEVC" -> SimpleXml.PACKAGE;
                    case "DOMA" -> ElementaryXml.DOMAIN;
                    case "DTEL" -> ElementaryXml.DATA_ELEMENT;
                    case "ENQU" -> ViewXml.LOCK_OBJECT;
                    case "FUGR" -> FunctionGroupXml.TYPE;
                    case "INTF" -> ClassXml.INTERFACE;
                    case "MSAG" -> SimpleXml.MESSAGE_CLASS;
                    case "NROB" -> SimpleXml.NUMBER_RANGE;
                    case "PARA" -> SimpleXml.PARAMETER;
                    case "PROG" -> ProgramXml.TYPE;
                    case "SHLP" -> ViewXml.SEARCH_HELP;
                    case "SRVB" -> AdtXml.SERVICE_BINDING;
                    case "SRVD" -> AdtXml.SERVICE_DEFINITION;
                    case "TABL" -> TableXml.TABLE;
                    case "TRAN" -> SimpleXml.TRANSACTION;
                    case "TTYP" -> TableXml.TABLE_TYPE;
                    case "TYPE" -> SimpleXml.TYPE_GROUP;
                    case "VIEW" -> ViewXml.VIEW;
                    case "XSLT" -> SimpleXml.TRANSFORMATION;
                    default -> null;
                });
    }
}
