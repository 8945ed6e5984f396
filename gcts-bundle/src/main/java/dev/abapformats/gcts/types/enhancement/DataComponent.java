package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.toolkit.mapping.Cells;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A component of an enhancement's data. A description has a line for each, in the form of {@code ENHO.components}.
 *
 * @param kind ABAP's letter: u or v a structure, h a table, g a string, y a raw string
 * @param type its dictionary type, which may be empty
 * @param parts a structure's components, or a table's row
 */
record DataComponent(String name, char kind, int bytes, int decimals, String type, List<DataComponent> parts) {
    /** The type of the item E_DESCR. */
    static final String DESCRIPTION = "[I4 C30 I4 C30 C1 I4 C1 I4 C1 I4 I4 C1]";

    private static final Pattern LINE =
            Pattern.compile("(\\d) (\\S+) ([CNIPghuvy]) ([1-9]\\d{0,4}) (\\d{1,2}) ?(\\S*)");
    private static final int DESCRIBED_FIELDS = 8;

    static List<String> linesOf(String file, List<List<Value>> description) {
        if (description.stream().anyMatch(row -> row.size() < DESCRIBED_FIELDS)) {
            throw unknown(file);
        }
        return description.stream()
                .map(row -> IntStream.of(2, 3, 6, 7, 5, 1)
                        .mapToObj(at -> row.get(at).toString())
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    /** The rows of E_DESCR for lines that {@link #parse} accepts. */
    static List<List<Value>> rowsOf(List<String> lines) {
        List<List<Value>> rows = new ArrayList<>();
        for (String line : lines) {
            DataComponent part = of("", line);
            rows.add(List.of(
                    Decimal.of(rows.size() + 1),
                    new Text(part.type),
                    Decimal.of(levelOf(line)),
                    new Text(part.name),
                    new Text(part.isTable() ? "T" : part.isStructure() ? "S" : "E"),
                    Decimal.of(part.decimals),
                    new Text(String.valueOf(part.kind)),
                    Decimal.of(part.bytes)));
        }
        return rows;
    }

    /** The structure that the lines describe. Its first component is a table. */
    static DataComponent parse(String file, List<String> lines) {
        List<DataComponent> open = new ArrayList<>();
        for (String line : lines) {
            DataComponent part = of(file, line);
            int depth = levelOf(line) - 1;
            if (depth < 0 || depth > open.size() || (depth == 0) != open.isEmpty()) {
                throw unknown(file);
            }
            open.subList(depth, open.size()).clear();
            if (depth > 0) {
                open.get(depth - 1).parts.add(part);
            }
            open.add(part);
        }
        if (open.isEmpty()
                || !open.get(0).isStructure()
                || !open.get(0).isSound()
                || !open.get(0).parts.get(0).isTable()) {
            throw unknown(file);
        }
        return open.get(0);
    }

    private static DataComponent of(String file, String line) {
        Matcher words = LINE.matcher(line);
        if (!words.matches()) {
            throw unknown(file);
        }
        return new DataComponent(
                words.group(2),
                words.group(3).charAt(0),
                Integer.parseInt(words.group(4)),
                Integer.parseInt(words.group(5)),
                words.group(6),
                new ArrayList<>());
    }

    private static int levelOf(String line) {
        return line.charAt(0) - '0';
    }

    private static FormatException unknown(String file) {
        return Cluster.damaged(file, "it does not describe an enhancement's data");
    }

    private boolean isSound() {
        boolean fits = isTable()
                ? parts.size() == 1 && !row().isTable()
                : isStructure()
                        ? !parts.isEmpty() && parts.stream().noneMatch(DataComponent::isStructure)
                        : parts.isEmpty() && (kind != 'I' || bytes == Integer.BYTES) && bytes > 1;
        return fits && parts.stream().allMatch(DataComponent::isSound);
    }

    boolean isTable() {
        return kind == 'h';
    }

    private boolean isStructure() {
        return kind == 'u' || kind == 'v';
    }

    /** A table's row. */
    DataComponent row() {
        return parts.get(0);
    }

    /** What the mappings call a table. */
    String table() {
        return row().isStructure() ? row().type : name;
    }

    /** A structure's components, or a field alone. */
    List<DataComponent> fields() {
        return isStructure() ? parts : List.of(this);
    }

    /** The type as {@link ClusterWriter} wants it. */
    String notation() {
        String inner = parts.stream().map(DataComponent::notation).collect(Collectors.joining(" "));
        return switch (kind) {
            case 'h' -> "[" + inner + "]";
            case 'u', 'v' -> "{" + inner + "}";
            case 'g' -> "STRING";
            case 'y' -> "XSTRING";
            case 'C', 'N' -> String.valueOf(kind) + bytes / Character.BYTES;
            default -> String.valueOf(kind) + bytes + "." + decimals;
        };
    }

    /** A field's value as abapGit spells it. */
    String cellOf(Value value) {
        if (value instanceof Bytes raw) {
            return kind == 'P'
                    ? unpacked(HexFormat.of().formatHex(raw.toArray()))
                    : Base64.getEncoder().encodeToString(raw.toArray());
        }
        String text = value instanceof ValueList ? "" : value.toString();
        return (kind == 'N' || kind == 'I') && Cells.withoutZeros(text).isEmpty() ? "" : text;
    }

    /** The value for a cell. One that does not fit is initial, which reading back brings to light. */
    Value valueOf(String cell) {
        try {
            return switch (kind) {
                case 'I' -> Decimal.of(Integer.parseInt(cell));
                case 'y' -> Bytes.of(Base64.getDecoder().decode(cell));
                case 'P' -> packed(cell);
                default -> new Text(cell);
            };
        } catch (IllegalArgumentException doesNotFit) {
            return new Text("");
        }
    }

    private String unpacked(String hex) {
        if (!hex.matches("0*[1-9]\\d*[cdf]")) {
            return "";
        }
        BigDecimal number = new BigDecimal(new BigInteger(hex.substring(0, hex.length() - 1)), decimals);
        return (hex.endsWith("d") ? number.negate() : number)
                .stripTrailingZeros()
                .toPlainString();
    }

    private Value packed(String cell) {
        BigInteger number =
                new BigDecimal(cell).setScale(decimals, RoundingMode.HALF_UP).unscaledValue();
        String hex = Cells.padded(number.abs().toString(), 2 * bytes - 1) + (number.signum() < 0 ? "d" : "c");
        return hex.length() > 2 * bytes ? new Text("") : Bytes.of(HexFormat.of().parseHex(hex));
    }
}
