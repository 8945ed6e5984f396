package dev.abapformats.adt;

import java.util.Map;

/** The stand-in says no, as ADT does. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String type;
    private final String properties;

    Refused(int status, String type, String message) {
        this(status, type, message, "");
    }

    private Refused(int status, String type, String message, String properties) {
        super(message);
        this.status = status;
        this.type = type;
        this.properties = properties;
    }

    /** The text is a translation, so that only the keys tell who it is. */
    static Refused editedBy(String user) {
        return new Refused(403, "ResourceNoAccess", "Wird bereits bearbeitet", """
                <entry key="T100KEY-ID">EU</entry><entry key="T100KEY-NO">510</entry><entry key="T100KEY-V1">%s</entry>
                """.formatted(user));
    }

    static void unless(boolean isSound, int status, String type, String message) {
        if (!isSound) {
            throw new Refused(status, type, message);
        }
    }

    TestSystem.Answer answer() {
        return new TestSystem.Answer(
                status,
                "application/xml",
                """
                <exc:exception xmlns:exc="http://www.sap.com/abapxml/types/communicationframework">\
                <namespace id="com.sap.adt"/><type id="Exception%s"/><message lang="EN">%s</message>\
                <properties>%s</properties></exc:exception>
                """.formatted(type, Dom.escape(String.valueOf(getMessage())), properties),
                Map.of());
    }
}
