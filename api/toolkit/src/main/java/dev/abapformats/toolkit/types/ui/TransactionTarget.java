package dev.abapformats.toolkit.types.ui;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a transaction starts. SAP packs that into the bits of TSTC.CINFO and the text of TSTCP.PARAM. */
final class TransactionTarget implements Binding {
    static final String AUTHORIZATION = "authorizations.startAuthorizationObject.authObjectName";

    private static final int MENU = 0x01;
    private static final int PARAMETERS = 0x02;
    private static final int CHECKED = 0x04;
    private static final int OBJECT = 0x08;
    private static final int WITH_VARIANT = 0x10;
    private static final int LOCKED = 0x20;
    private static final int REPORT = 0x80;
    private static final String MODEL = "/*OS_APPLICATION ";
    private static final Pattern MODEL_CALL =
            Pattern.compile(Pattern.quote(MODEL) + "(?:(?:CLASS|METHOD|UPDATE_MODE)=[^;]*;?){2,3}");
    private static final Map<String, String> UPDATE_MODES =
            Map.of("U", "asynchronous", "S", "synchronous", "L", "local");
    private static final Pattern METHOD =
            Pattern.compile("(?:\\\\PROGRAM=([^\\\\]*))?\\\\CLASS=([^\\\\]*)\\\\METHOD=(.*)");

    @Override
    public void read(Reading reading) {
        Row row = reading.tables().first("TSTC");
        String parameter = reading.tables().first("TSTCP").get("PARAM");
        int bits = bits(row.get("CINFO"));
        Draft general = reading.properties().child("generalInformation");
        general.set("lockStatus", (bits & LOCKED) != 0 ? "locked" : "");
        String screen = row.number("DYPNO") == 0 ? "" : Cells.padded(row.get("DYPNO"), 4);
        if ((bits & REPORT) != 0) {
            kind(general, "reportTransaction")
                    .set("reportName", row.get("PGMNA"))
                    .set("reportDynnr", screen)
                    // A system leaves the row of a transaction's former kind behind.
                    .set("reportVariantName", parameter.matches("[/@\\\\].*") ? "" : parameter);
        } else if ((bits & OBJECT) != 0 || MODEL_CALL.matcher(parameter).matches()) {
            readMethod(kind(general, "ooTransaction"), parameter);
        } else if (parameter.startsWith("@")) {
            boolean crossClient = parameter.startsWith("@@");
            String[] words = (parameter.substring(crossClient ? 2 : 1) + " ").split(" ", 2);
            kind(general, "variantTransaction")
                    .set("varParentTransactionCode", words[0])
                    .set("transactionVariantCiIndi", Flag.of(crossClient))
                    .set(crossClient ? "transactionCiVariantName" : "transactionVariantName", words[1].strip());
        } else if (parameter.startsWith("/") && parameter.length() > 1) {
            readParameters(kind(general, "parameterTransaction"), parameter);
        } else if ((bits & PARAMETERS) != 0) {
            readValues(
                    kind(general, "parameterTransaction")
                            .set("programName", row.get("PGMNA"))
                            .set("programDynnr", screen),
                    parameter);
        } else {
            kind(general, "dialogTransaction")
                    .set("isAreaMenu", Flag.of((bits & MENU) != 0))
                    .set("programName", row.get("PGMNA"))
                    .set("programDynnr", screen);
        }
    }

    private static Draft kind(Draft general, String kind) {
        return general.set("transactionType", kind).child(kind);
    }

    private static void readMethod(Draft target, String parameter) {
        Matcher method = METHOD.matcher(parameter);
        if (method.matches()) {
            target.set("localInProgramIndi", Flag.of(method.group(1) != null))
                    .set("classProgramName", Objects.toString(method.group(1), ""))
                    .set("className", method.group(2))
                    .set("methodName", method.group(3));
        } else if (parameter.startsWith(MODEL)) {
            target.set("ooTransactionModelIndi", Flag.TRUE);
            for (Map.Entry<String, String> value : values(parameter.substring(MODEL.length()))) {
                switch (value.getKey()) {
                    case "CLASS" -> target.set("className", value.getValue());
                    case "METHOD" -> target.set("methodName", value.getValue());
                    default -> target.set("updateMode", UPDATE_MODES.getOrDefault(value.getValue(), ""));
                }
            }
        }
    }

    private static void readParameters(Draft target, String parameter) {
        String[] words = (parameter.substring(2) + " ").split(" ", 2);
        target.set("parParentTransactionCode", words[0])
                .set("skipInitialScreenMode", parameter.charAt(1) == '*' ? "" : "show");
        readValues(target, words[1].strip());
    }

    private static void readValues(Draft target, String text) {
        for (Map.Entry<String, String> value : values(text)) {
            target.add("parameterValues", "")
                    .set("parameterName", value.getKey())
                    .set("parameterValue", value.getValue());
        }
    }

    private static List<Map.Entry<String, String>> values(String text) {
        List<Map.Entry<String, String>> values = new ArrayList<>();
        for (String assignment : text.split(";")) {
            int equals = assignment.indexOf('=');
            if (equals > 0) {
                values.add(Map.entry(assignment.substring(0, equals).strip(), assignment.substring(equals + 1)));
            }
        }
        return values;
    }

    @Override
    public void write(Writing writing) {
        Struct general = writing.properties().struct("generalInformation");
        String kind =
                general.text("transactionType").isEmpty() ? "parameterTransaction" : general.text("transactionType");
        Struct target = general.struct(kind);
        Row row = writing.tables()
                .add("TSTC")
                .set("TCODE", writing.name())
                .set("PGMNA", target.text("reportName") + target.text("programName") + target.text("classProgramName"))
                .set("DYPNO", target.text("reportDynnr") + target.text("programDynnr"));
        String parameter = parameter(kind, target);
        int bits = switch (kind) {
            case "reportTransaction" -> parameter.isEmpty() ? REPORT : REPORT | WITH_VARIANT;
            // In the transaction model, it is a parameter transaction on SAP's own.
            case "ooTransaction" -> target.flag("ooTransactionModelIndi") ? PARAMETERS : OBJECT;
            case "dialogTransaction" -> target.flag("isAreaMenu") ? MENU : 0;
            default -> PARAMETERS;
        };
        bits |= (general.text("lockStatus").isEmpty() ? 0 : LOCKED)
                | (writing.properties().text(AUTHORIZATION).isEmpty() ? 0 : CHECKED);
        row.set("CINFO", bits == 0 ? "" : Base64.getEncoder().encodeToString(new byte[] {(byte) bits}));
        if (!parameter.isEmpty()) {
            writing.tables().add("TSTCP").set("TCODE", writing.name()).set("PARAM", parameter);
        }
    }

    private static String parameter(String kind, Struct target) {
        return switch (kind) {
            case "reportTransaction" -> target.text("reportVariantName");
            case "ooTransaction" -> method(target);
            case "variantTransaction" ->
                (target.flag("transactionVariantCiIndi") ? "@@" : "@") + target.text("varParentTransactionCode") + " "
                        + target.text("transactionCiVariantName") + target.text("transactionVariantName");
            case "parameterTransaction" -> {
                String parent = target.text("parParentTransactionCode");
                String start = target.text("skipInitialScreenMode").isEmpty() ? "/*" : "/N";
                StringBuilder text = new StringBuilder(
                        parent.isEmpty() && !target.text("programName").isEmpty() ? "" : start + parent + " ");
                for (Struct value : target.list("parameterValues")) {
                    text.append(value.text("parameterName") + "=" + value.text("parameterValue") + ";");
                }
                yield text.toString().strip();
            }
            default -> "";
        };
    }

    private static String method(Struct target) {
        if (!target.flag("ooTransactionModelIndi")) {
            return (target.flag("localInProgramIndi") ? "\\PROGRAM=" + target.text("classProgramName") : "")
                    + "\\CLASS=" + target.text("className") + "\\METHOD=" + target.text("methodName");
        }
        String mode = "";
        for (Map.Entry<String, String> candidate : UPDATE_MODES.entrySet()) {
            mode = candidate.getValue().equals(target.text("updateMode")) ? candidate.getKey() : mode;
        }
        return MODEL + "CLASS=" + target.text("className") + ";METHOD=" + target.text("methodName") + ";UPDATE_MODE="
                + mode + ";";
    }

    private static int bits(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            return bytes.length == 0 ? 0 : bytes[0] & 0xFF;
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }
}
