package rowan.cli;

/** A command line that makes no sense. The process ends with status 2. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
