package dev.abapformats.commands.options;

import dev.abapformats.api.operations.Source;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks the value of {@code --package}, which ends up in file names and table rows. */
public final class PackageName implements ITypeConverter<String> {

    @Override
    public String convert(String name) {
        if (!Source.isRootPackageName(name)) {
            throw new TypeConversionException(
                    "\"" + name + "\" is no package name. One has only letters, digits and _ - $ /.");
        }
        return name;
    }
}
