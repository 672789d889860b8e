package rowan.expr.function;

import static rowan.expr.function.Overload.ANY;
import static rowan.expr.function.Utf8.setText;
import static rowan.value.Type.BIGINT;
import static rowan.value.Type.BLOB;
import static rowan.value.Type.TEXT;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import rowan.expr.Expr;
import rowan.expr.ScalarFunction.Stability;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

/** The functions about types, bytes and encodings. */
final class GeneralFunctions {
    static final FunctionTable TABLE = new FunctionTable();

    static {
        TABLE.make("typeof", TEXT, (call, inputs) -> typeOf(call), ANY).takingNulls();
        TABLE.make("pg_typeof", TEXT, (call, inputs) -> declaredType(call), ANY).takingNulls();
        TABLE.make("quote", TEXT, (call, inputs) -> quote(call), ANY).takingNulls();
        TABLE.add("quote_literal", TEXT, (a, out) -> setText(out, ValueText.quote(a[0].getString())), Overload.PRINTED);
        TABLE.add("to_hex", TEXT, (a, out) -> out.setString(Long.toHexString(a[0].getLong())), BIGINT);
        for (Type bytes : List.of(TEXT, BLOB)) {
            TABLE.add("hex", TEXT, (a, out) -> out.setString(hex(a[0]).toUpperCase(Locale.ROOT)), bytes);
            TABLE.add("md5", TEXT, (a, out) -> out.setString(hex(digest("MD5", a[0], out))), bytes);
            TABLE.add("sha256", BLOB, (a, out) -> digest("SHA-256", a[0], out), bytes);
        }
        TABLE.add("unhex", BLOB, (a, out) -> decode(a[0].getString(), true, out), TEXT);
        TABLE.add("encode", TEXT, GeneralFunctions::encode, BLOB, TEXT);
        TABLE.add("decode", BLOB, (a, out) -> decode(a[0].getString(), isHex(a[1]), out), TEXT, TEXT);
        TABLE.add("convert_to", BLOB, (a, out) -> inUtf8(a), TEXT, TEXT);
        TABLE.add("convert_from", TEXT, (a, out) -> validText(inUtf8(a)), BLOB, TEXT);
        TABLE.add("zeroblob", BLOB, (a, out) -> zeros(a[0], out), BIGINT);
        TABLE.add("randomblob", BLOB, GeneralFunctions::randomBytes, BIGINT).with(Stability.VOLATILE);
        TABLE.add(
                        "gen_random_uuid",
                        TEXT,
                        (a, out) -> out.setString(UUID.randomUUID().toString()))
                .with(Stability.VOLATILE);
    }

    private GeneralFunctions() {}

    private static Overload.Body typeOf(Expr.Call call) {
        Cell name = new Cell()
                .setString(Names.fold(call.operands().get(0).type().family().name()));
        return (a, out) -> a[0].isNull() ? out.setString("null") : name;
    }

    private static Overload.Body declaredType(Expr.Call call) {
        Cell name = new Cell().setString(call.operands().get(0).type().toString());
        return (a, out) -> name;
    }

    private static Overload.Body quote(Expr.Call call) {
        Family family = call.operands().get(0).type().family();
        return (a, out) -> setText(out, ValueText.literal(family, a[0]));
    }

    private static String hex(Cell bytes) {
        Utf8.checkSize(2L * bytes.length());
        return ValueText.hex(bytes);
    }

    private static Cell digest(String algorithm, Cell bytes, Cell out) {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            digest.update(bytes.bytes(), bytes.offset(), bytes.length());
            return out.setBytes(digest.digest(), 0, digest.getDigestLength());
        } catch (NoSuchAlgorithmException e) {
            throw new RowanException(SqlState.NOT_SUPPORTED, "this Java runtime has no " + algorithm, e);
        }
    }

    private static boolean isHex(Cell encoding) {
        return switch (Names.fold(encoding.getString())) {
            case "hex" -> true;
            case "base64" -> false;
            default -> throw unknownEncoding(encoding).withHint("use 'hex' or 'base64'");
        };
    }

    private static Cell encode(Cell[] a, Cell out) {
        return setText(out, isHex(a[1]) ? hex(a[0]) : Base64.getEncoder().encodeToString(a[0].getBlob()));
    }

    private static Cell decode(String text, boolean hex, Cell out) {
        try {
            byte[] bytes =
                    hex ? HexFormat.of().parseHex(text) : Base64.getDecoder().decode(text.replace("\n", ""));
            return out.setBytes(bytes, 0, bytes.length);
        } catch (IllegalArgumentException e) {
            throw Overload.invalid(ValueText.brief(text) + " is not valid " + (hex ? "hexadecimal" : "base64"));
        }
    }

    private static Cell inUtf8(Cell[] a) {
        if (!Names.same(a[1].getString().replace("-", ""), "utf8")) {
            throw unknownEncoding(a[1]).withHint("use 'UTF8'");
        }
        return a[0];
    }

    private static RowanException unknownEncoding(Cell name) {
        return Overload.invalid("unknown encoding " + ValueText.brief(Family.TEXT, name));
    }

    private static Cell validText(Cell blob) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(blob.bytes(), blob.offset(), blob.length()));
            return blob;
        } catch (CharacterCodingException e) {
            throw new RowanException(
                    SqlState.INVALID_CHARACTER, ValueText.brief(Family.BLOB, blob) + " is not valid UTF-8", e);
        }
    }

    private static Cell zeros(Cell size, Cell out) {
        int count = Utf8.checkSize(Math.max(0, size.getLong()));
        Arrays.fill(out.reserve(count), 0, count, (byte) 0);
        return out;
    }

    private static Cell randomBytes(Cell[] a, Cell out) {
        byte[] bytes = new byte[Utf8.checkSize(Math.max(0, a[0].getLong()))];
        ThreadLocalRandom.current().nextBytes(bytes);
        return out.setBytes(bytes, 0, bytes.length);
    }
}
