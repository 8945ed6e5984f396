package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.Optional;

/**
 * What a data element of the repository comes down to.
 *
 * @param type its predefined type; the code is empty if its domain is not in the repository
 * @param domainName its domain, or empty
 * @param domain that domain's properties; empty if it is not in the repository
 * @param hasSearchHelp whether the data element names a search help
 */
public record ElementaryType(BuiltInType type, String domainName, Struct domain, boolean hasSearchHelp) {
    /** Looks up a data element, and its domain. */
    public static Optional<ElementaryType> find(Writing writing, String dataElement) {
        return writing.find("DTEL", dataElement).map(properties -> of(writing, properties));
    }

    /** Looks up the domain of the data element with these properties. */
    public static ElementaryType of(Writing writing, Struct dataElement) {
        Struct information = dataElement.struct("dataTypeInformation");
        boolean hasSearchHelp =
                !dataElement.text("additionalProperties.searchHelp.name").isEmpty();
        if (!information.text("category").equals("domain")) {
            return new ElementaryType(
                    BuiltInType.of(information.struct("predefinedType")), "", Struct.EMPTY, hasSearchHelp);
        }
        Struct domain = writing.find("DOMA", information.text("typeName")).orElse(Struct.EMPTY);
        return new ElementaryType(
                BuiltInType.of(domain.isEmpty() ? information.struct("resolved") : domain.struct("format")),
                information.text("typeName"),
                domain,
                hasSearchHelp);
    }

    /** Whether the domain has fixed values. */
    public boolean hasFixedValues() {
        return !domain.list("fixedValues").isEmpty()
                || !domain.list("fixedValueIntervals").isEmpty();
    }
}
