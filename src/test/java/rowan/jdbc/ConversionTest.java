package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ConversionTest extends WithConnection {
    private ResultSet row(String values) throws SQLException {
        return first(sql.executeQuery("select " + values));
    }

    private static ResultSet first(ResultSet rows) throws SQLException {
        assertThat(rows.next()).isTrue();
        return rows;
    }

    private void roundTrips(String type, Object... values) throws SQLException {
        sql.execute("drop table if exists v; create table v (a " + type + ")");
        PreparedStatement insert = db.prepareStatement("insert into v values (?)");
        for (Object value : values) {
            sql.execute("delete from v");
            insert.setObject(1, value);
            insert.execute();
            ResultSet rows = row("a from v");
            assertThat(rows.getObject(1, value.getClass())).isEqualTo(value);
            assertThat(rows.getObject(1).getClass().getName())
                    .isEqualTo(rows.getMetaData().getColumnClassName(1));
        }
    }

    @Test
    void eachTypeComesBackAsItWent() throws SQLException {
        roundTrips("boolean", true, false);
        roundTrips("smallint", Short.MIN_VALUE, (byte) 7);
        roundTrips("integer", Integer.MIN_VALUE);
        roundTrips("bigint", Long.MAX_VALUE, BigInteger.TEN);
        roundTrips("double", 0.1, 0.1f, Double.NaN, Double.MIN_VALUE);
        roundTrips("decimal(30,2)", new BigDecimal("-1234567890123456789012345.60"), new BigDecimal("0.05"));
        roundTrips("text", "", "it's \uD83C\uDF33", new UUID(1, 2));
        roundTrips("blob", new byte[] {0, -1}, new byte[0]);
        roundTrips("date", LocalDate.of(1, 1, 1), Date.valueOf("1500-03-01"), Date.valueOf("2024-02-29"));
        roundTrips("time", LocalTime.of(23, 59, 59, 999_999_000), Time.valueOf("01:02:03"));
        roundTrips(
                "timestamp",
                LocalDateTime.of(1969, 12, 31, 23, 59, 59, 1000),
                Timestamp.valueOf("1890-01-02 03:04:05.678901"),
                Instant.ofEpochSecond(1_700_000_000));
    }

    @Test
    void gettersConvertWhatFitsAndRefuseTheRest() throws SQLException {
        ResultSet rows = row("3000000000 as big, 1.5, 2.0, ' 12 ', 1e300, true, date '2024-02-29', null, 'x'");
        assertThat(rows.getInt(3) + rows.getInt(4) + rows.getInt(6)).isEqualTo(15);
        assertThat(rows.getDouble(2)).isEqualTo(1.5);
        assertThat(rows.getTimestamp(7)).isEqualTo(Timestamp.valueOf("2024-02-29 00:00:00"));
        assertThat(rows.wasNull()).isFalse();
        assertThat(rows.getLong(8)).isZero();
        assertThat(rows.wasNull()).isTrue();
        assertThat(rows.getObject(8, Integer.class)).isNull();
        fails("22003", "column big: 3000000000 does not fit Java's int", () -> rows.getInt("BIG"));
        fails("22003", () -> rows.getLong(2));
        fails("22003", () -> rows.getLong(5));
        fails("22003", () -> rows.getFloat(5));
        fails("22003", () -> rows.getBoolean(3));
        fails("22018", () -> rows.getInt(7));
        fails("22018", () -> rows.getTime(7));
        fails("22P02", () -> rows.getInt(9));
        fails("42703", "did you mean big?", () -> rows.getInt("bug"));
    }

    @Test
    void settersRefuseWhatCannotBeStored() throws SQLException {
        PreparedStatement echo = db.prepareStatement("select ?");
        fails("22021", () -> echo.setString(1, "a\uD83C"));
        fails("22008", () -> echo.setObject(1, LocalDate.of(10_000, 1, 1)));
        fails("22008", () -> echo.setObject(1, Instant.MAX));
        fails("54000", () -> echo.setBigDecimal(1, new BigDecimal("1e999999999")));
        fails("42804", "java.lang.Object", () -> echo.setObject(1, new Object()));
        fails("22023", () -> echo.setBinaryStream(1, new ByteArrayInputStream(new byte[2]), 3));
        assertThatThrownBy(() -> echo.setObject(1, 1.5, Types.INTEGER))
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("1.5");
        echo.setObject(1, "1.255", Types.DECIMAL, 2);
        assertThat(lines(echo.executeQuery())).containsExactly("1.26");
    }

    @Test
    void aCalendarGivesTheZone() throws SQLException {
        Calendar tokyo = new GregorianCalendar(TimeZone.getTimeZone("Asia/Tokyo"));
        Timestamp moment = Timestamp.from(Instant.parse("2024-01-01T20:00:00.000001Z"));
        PreparedStatement echo = db.prepareStatement("select ?, ?, ?");
        echo.setTimestamp(1, moment, tokyo);
        echo.setDate(2, new Date(moment.getTime()), tokyo);
        echo.setTime(3, new Time(moment.getTime()), tokyo);
        assertThat(lines(echo.executeQuery())).containsExactly("2024-01-02 05:00:00.000001 2024-01-02 05:00:00");
        ResultSet rows = first(echo.executeQuery());
        assertThat(rows.getTimestamp(1, tokyo)).isEqualTo(moment);
        assertThat(rows.getDate(2, tokyo).getTime())
                .isEqualTo(Instant.parse("2024-01-01T15:00:00Z").toEpochMilli());
    }

    @Test
    void streamsAndLargeObjectsCarryTheirContents() throws Exception {
        Blob blob = db.createBlob();
        blob.setBinaryStream(1).write(new byte[] {1, 2, 3});
        Clob clob = db.createClob();
        clob.setCharacterStream(1).write("rowan");
        byte[] reused = {9};
        PreparedStatement echo = db.prepareStatement("select ?, ?, ?, ?");
        echo.setBlob(1, blob);
        echo.setClob(2, clob);
        echo.setCharacterStream(3, new StringReader("berries"), 3);
        echo.setBytes(4, reused);
        reused[0] = 0;
        ResultSet rows = first(echo.executeQuery());
        assertThat(rows.getBlob(1).getBytes(2, 9)).containsExactly(2, 3);
        assertThat(rows.getBlob(1).position(new byte[] {3}, 1)).isEqualTo(3);
        assertThat(rows.getClob(2).getSubString(2, 3)).isEqualTo("owa");
        assertThat(rows.getAsciiStream(3)).hasContent("ber");
        assertThat(rows.getBinaryStream(4).readAllBytes()).containsExactly(9);
    }
}
