package dev.abapformats.toolkit.abap;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.function.names.GroupNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what keeps a system from taking a source, in whichever format it is stored. This is no syntax check. A
 * fault has its line in the source, and no file.
 */
public final class SourceCheck {
    private static final Set<String> ABAP_TYPES = Set.of("CLAS", "INTF", "PROG", "FUGR", "TYPE");
    private static final Set<String> CDS_TYPES = Set.of("DDLS", "DCLS", "DDLX", "BDEF", "SRVD");
    private static final Pattern ROOT_ELEMENT = Pattern.compile("<([\\p{L}_][^\\s/<>]*+)[^<>]*+>");
    private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final int LONGEST_LINE = 255;

    private SourceCheck() {}

    /** The faults of one of an object's sources; none if its language is not one that we know. */
    public static List<Diagnostic> faultsOf(AbapObject object, String role) {
        ObjectKey key = object.key();
        String source = object.sources().getOrDefault(role, "");
        boolean isInclude =
                object.properties().text("generalInformation.programType").equals("include");
        boolean isKnown = ABAP_TYPES.contains(key.type())
                || CDS_TYPES.contains(key.type())
                || key.type().equals("XSLT");
        boolean needsCode = role.equals(AbapObject.MAIN)
                ? !isInclude
                        && (isKnown || !AffTypes.sourceExtension(key.type()).isEmpty())
                : key.type().equals("FUGR")
                        && role.equals(Sources.INCLUDE + GroupNames.prefixed(key.name(), GroupNames.MAIN));
        if ((needsCode || role.startsWith(Sources.SCREEN)) && source.isBlank()) {
            return List.of(Diagnostic.error(Codes.MALFORMED, "The source is empty. Restore it.")
                    .in("", 1));
        }
        if (!isKnown) {
            return List.of();
        }
        return ABAP_TYPES.contains(key.type())
                ? abapFaults(key, role, source)
                : CDS_TYPES.contains(key.type()) ? CdsCheck.faultsOf(key, source) : transformationFaults(source);
    }

    private static List<Diagnostic> abapFaults(ObjectKey key, String role, String source) {
        List<Diagnostic> faults = new ArrayList<>(longLines(source));
        if (!role.startsWith(Sources.SCREEN)) {
            faults.addAll(strayCharacter(source).map(List::of).orElseGet(() -> blockFaults(key, role, source)));
        }
        return faults;
    }

    private static List<Diagnostic> blockFaults(ObjectKey key, String role, String source) {
        BlockCheck blocks = new BlockCheck(source);
        List<Diagnostic> faults = new ArrayList<>(blocks.faults());
        if (role.startsWith(Sources.FUNCTION)
                && faults.isEmpty()
                && blocks.outermost().isEmpty()) {
            // Systems export modules that are empty or commented out, and take them back.
            faults.add(Diagnostic.warning(Codes.MALFORMED, "The source has no code. Restore it, or remove the module.")
                    .in("", 1));
        } else if (role.startsWith(Sources.FUNCTION)) {
            checkName(blocks, "FUNCTION", role.substring(Sources.FUNCTION.length()), faults);
        } else if (role.equals(AbapObject.MAIN)) {
            switch (key.type()) {
                case "CLAS" -> checkClass(blocks, key.name(), source, faults);
                case "INTF" -> checkName(blocks, "INTERFACE", key.name(), faults);
                case "TYPE" -> checkName(blocks, "TYPE-POOL", key.name(), faults);
                default -> {}
            }
        }
        return faults;
    }

    /** The fault of a piece of a source, such as a section of a class, that ends within a statement. */
    public static Optional<Diagnostic> unfinishedStatement(String piece) {
        return new BlockCheck(piece).unfinished();
    }

    /** Why {@link ClassSource#split} gives nothing for a class's main source. */
    public static Diagnostic whyNotSplit(String source) {
        BlockCheck blocks = new BlockCheck(source);
        return strayCharacter(source)
                .or(() -> blocks.faults().stream().findFirst())
                .orElseGet(() -> misplaced(blocks))
                .at("sources[" + AbapObject.MAIN + "]");
    }

    /** A character as a message names it, such as "a no-break space (U+00A0)"; empty if it can be seen. */
    public static Optional<String> nameIfInvisible(int character) {
        return isInvisible(character)
                ? Optional.of(
                        "a %s (U+%04X)".formatted(Character.getName(character).toLowerCase(Locale.ROOT), character))
                : Optional.empty();
    }

    static String otherName(String name, String defined) {
        return "The file is named after " + name + " but defines " + defined + ". Correct one of the two names.";
    }

    /** A transformation may declare entities, which we do not parse, so only its end is looked at. */
    private static List<Diagnostic> transformationFaults(String source) {
        String xml = XML_COMMENT.matcher(source).replaceAll("").strip();
        Matcher root = ROOT_ELEMENT.matcher(xml);
        boolean isClosed = root.find()
                && (root.group().endsWith("/>")
                        || xml.substring(xml.lastIndexOf('<')).matches("</" + Pattern.quote(root.group(1)) + "\\s*>"));
        return isClosed
                ? List.of()
                : List.of(BlockCheck.cutOff(BlockCheck.lastLine(source), "before its root element does"));
    }

    private static void checkClass(BlockCheck blocks, String name, String source, List<Diagnostic> faults) {
        checkName(blocks, "CLASS", name, faults);
        if (!faults.isEmpty()) {
            return;
        }
        if (new ClassSplitter(source, blocks.statements()::poll).split().isEmpty()) {
            faults.add(misplaced(blocks));
        } else if (blocks.outermost().stream().noneMatch(SourceCheck::opensImplementation)) {
            faults.add(BlockCheck.cutOff(BlockCheck.lastLine(source), "before CLASS " + name + " IMPLEMENTATION"));
        }
    }

    /** Each statement that opens the object's own definition or implementation must name it. */
    private static void checkName(BlockCheck blocks, String keyword, String name, List<Diagnostic> faults) {
        List<Statement> heads = blocks.outermost().stream()
                .filter(statement -> statement.startsWith(keyword))
                .filter(statement -> statement.indexOf("DEFERRED") < 2 && statement.indexOf("LOAD") < 2)
                .toList();
        if (heads.isEmpty() && faults.isEmpty()) {
            String message = "The source has no statement " + keyword + " " + name + ". Restore it.";
            faults.add(Diagnostic.error(Codes.MALFORMED, message).in("", 1));
        }
        heads.stream()
                .filter(head -> !head.word(1).equalsIgnoreCase(name))
                .findFirst()
                .ifPresent(
                        head -> faults.add(BlockCheck.fault(Codes.NAME_MISMATCH, head, otherName(name, head.word(1)))));
    }

    /** Points at the first statement that follows the definition and does not belong there. */
    private static Diagnostic misplaced(BlockCheck blocks) {
        List<Statement> rest = blocks.outermost().stream()
                .dropWhile(statement -> !ClassOutline.opensDefinition(statement))
                .toList();
        int stray = rest.size() > 1 && opensImplementation(rest.get(1)) ? 2 : 1;
        return Diagnostic.error(
                        Codes.MALFORMED,
                        "A class is one definition, with its public, protected and private section in this order,"
                                + " and then one implementation. Move or remove what departs from that.")
                .in("", rest.isEmpty() ? 1 : BlockCheck.lineOf(rest.get(stray < rest.size() ? stray : 0)));
    }

    private static boolean opensImplementation(Statement statement) {
        return statement.startsWith("CLASS") && statement.word(2).equals("IMPLEMENTATION");
    }

    private static List<Diagnostic> longLines(String source) {
        List<Diagnostic> faults = new ArrayList<>();
        int number = 0;
        for (int start = 0, end; start < source.length(); start = end + 1) {
            end = source.indexOf('\n', start);
            end = end < 0 ? source.length() : end;
            number++;
            int length = end - start > LONGEST_LINE
                    ? source.substring(start, end).stripTrailing().length()
                    : 0;
            if (length > LONGEST_LINE) {
                String message = "The line has %d characters, but ABAP lines end at %d, so the import fails. Break it."
                        .formatted(length, LONGEST_LINE);
                // A cause of its own, since it is no damage: the rest of the source can be judged.
                faults.add(Diagnostic.error(Codes.MALFORMED, message)
                        .because("long-line")
                        .in("", number));
            }
        }
        return faults;
    }

    /** What looks like a blank joins the words around it, so nothing else can be judged. */
    private static Optional<Diagnostic> strayCharacter(String source) {
        if (!hasInvisible(source)) {
            return Optional.empty();
        }
        Lexer lexer = new Lexer(source);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            for (int i = 0; token.kind() == Token.Kind.WORD && i < token.text().length(); i++) {
                char character = token.text().charAt(i);
                Optional<String> name = character < 127 ? Optional.empty() : nameIfInvisible(character);
                if (name.isPresent()) {
                    String message =
                            "The code has " + name.get() + ", which ABAP does not take for a blank. Replace it.";
                    return Optional.of(
                            Diagnostic.error(Codes.MALFORMED, message).in("", token.line()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isInvisible(int character) {
        int type = Character.getType(character);
        return character > ' '
                && (Character.isSpaceChar(character) || type == Character.FORMAT || type == Character.CONTROL);
    }

    // Every source passes here, and the quick compiler is faster on an array.
    @SuppressWarnings("LoopOverCharArray")
    private static boolean hasInvisible(String source) {
        for (char character : source.toCharArray()) {
            if (character >= 127 && isInvisible(character)) {
                return true;
            }
        }
        return false;
    }
}
