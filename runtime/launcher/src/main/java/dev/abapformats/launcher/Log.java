package dev.abapformats.launcher;

import java.lang.System.Logger.Level;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link System.Logger} messages to standard error, one line each. {@code ABAP_FORMATS_LOG} is {@code info} or
 * {@code debug} for more than warnings; only {@code debug} shows stack traces.
 */
public final class Log extends System.LoggerFinder {

    static final Level THRESHOLD = threshold(System.getenv("ABAP_FORMATS_LOG"));

    @Override
    public System.Logger getLogger(String name, Module module) {
        // The JDK logs through this finder too, and its HTTP client says thousands of lines at the lower levels.
        return new Lines(name, module.isNamed() ? Level.WARNING : THRESHOLD);
    }

    private static Level threshold(@Nullable String word) {
        if ("debug".equalsIgnoreCase(word)) {
            return Level.DEBUG;
        }
        return "info".equalsIgnoreCase(word) ? Level.INFO : Level.WARNING;
    }

    private record Lines(String name, Level threshold) implements System.Logger {

        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isLoggable(Level level) {
            return level.getSeverity() >= threshold.getSeverity();
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle texts, String message, @Nullable Throwable cause) {
            if (!isLoggable(level)) {
                return;
            }
            String line =
                    level.getName().toLowerCase(Locale.ROOT) + ": " + message + (cause == null ? "" : ": " + cause);
            System.err.println(line.replaceAll("\\p{Cc}", " "));
            if (cause != null && isLoggable(Level.DEBUG)) {
                cause.printStackTrace(System.err);
            }
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle texts, String format, Object @Nullable ... values) {
            if (isLoggable(level)) {
                String message = values == null || values.length == 0 ? format : MessageFormat.format(format, values);
                log(level, texts, message, (Throwable) null);
            }
        }
    }
}
