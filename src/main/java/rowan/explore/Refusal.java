package rowan.explore;

/** A request that is turned away, with its HTTP status and a sentence for the user. */
final class Refusal extends RuntimeException {
    static final int MALFORMED = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int OUT_OF_DATE = 409;
    static final int TOO_LARGE = 413;
    static final int UNPROCESSABLE = 422;

    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
