package dev.abapformats.toolkit.types;

import dev.abapformats.toolkit.text.Resources;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One type of the model. The toolkit and each format keep what they know of it in a folder named after its subject, in
 * files named after its code, and read those only when asked.
 */
public final class ObjectType {
    private final String code;
    private final String subject;
    private volatile @Nullable List<TableDefinition> tables;
    private volatile @Nullable List<String> declaration;

    ObjectType(String code, String subject) {
        this.code = code;
        this.subject = subject;
    }

    /** The four characters that SAP knows the type by. */
    public String code() {
        return code;
    }

    /** The name of its folder, such as {@code dictionary}. */
    public String subject() {
        return subject;
    }

    /** What a line {@code @name} of its vocabulary says, such as {@code title}; empty if there is no such line. */
    public String note(String name) {
        String start = "@" + name + " ";
        for (String line : declaration()) {
            if (line.startsWith(start)) {
                return line.substring(start.length());
            }
        }
        return "";
    }

    /** Whether its objects may have SAPscript documentation. */
    public boolean hasLongTexts() {
        return declaration().contains("use longTexts");
    }

    /** The tables that its file {@code CODE.tables} lays out. Those whose columns lack a type are only mapped there. */
    public List<TableDefinition> tables() {
        List<TableDefinition> known = tables;
        if (known == null) {
            List<String> lines = lines(ObjectTypes.class, ".tables").stream()
                    .filter(line -> !line.startsWith("step "))
                    .toList();
            known = TableDefinition.parse(lines).stream()
                    .filter(table -> table.columns().stream().allMatch(column -> column.length() > 0))
                    .toList();
            tables = known;
        }
        return known;
    }

    /** The lines of the resource {@code SUBJECT/CODE.extension} below a class's package; none if it does not exist. */
    public List<String> lines(Class<?> owner, String extension) {
        String name = subject + "/" + code + extension;
        return owner.getResource(name) == null ? List.of() : Resources.lines(owner, name);
    }

    /**
     * What the type's own class supplies, if it has one below the owner's package. For {@code DOMA} and the suffix
     * {@code Xml} that is {@code dictionary.DomaXml}, a public {@link Supplier}.
     */
    public <T> Optional<T> find(Class<?> owner, String suffix, Class<T> kind) {
        String name = String.join(
                ".",
                owner.getPackageName(),
                subject,
                code.charAt(0) + code.substring(1).toLowerCase(Locale.ROOT) + suffix);
        try {
            Object supplier = Class.forName(name, true, owner.getClassLoader())
                    .getConstructor()
                    .newInstance();
            return Optional.of(kind.cast(((Supplier<?>) supplier).get()));
        } catch (ClassNotFoundException none) {
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + name, e);
        }
    }

    /**
     * The code that a declaration names, such as {@code cds.CdsSource DDLXSRC_SRC DDLXNAME}: a public class below the
     * owner's package, then the arguments of a public constructor, or for an enum a constant.
     *
     * @throws IllegalArgumentException if there is no such class, or it is not of this kind
     */
    public <T> T step(Class<?> owner, String words, Class<T> kind) {
        String[] parts = words.split(" +");
        String[] arguments = Arrays.copyOfRange(parts, 1, parts.length);
        try {
            Class<?> step = Class.forName(owner.getPackageName() + "." + parts[0], true, owner.getClassLoader());
            if (step.isEnum()) {
                return kind.cast(step.getField(arguments[0]).get(null));
            }
            Constructor<?> maker = Stream.of(step.getConstructors())
                    .filter(candidate -> candidate.isVarArgs() || candidate.getParameterCount() == arguments.length)
                    .findFirst()
                    .orElseThrow();
            return kind.cast(maker.newInstance(maker.isVarArgs() ? new Object[] {arguments} : arguments));
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalArgumentException(code + " names a step that cannot be made: " + words, e);
        }
    }

    private List<String> declaration() {
        List<String> known = declaration;
        if (known == null) {
            known = lines(ObjectTypes.class, ".txt");
            declaration = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return code;
    }
}
