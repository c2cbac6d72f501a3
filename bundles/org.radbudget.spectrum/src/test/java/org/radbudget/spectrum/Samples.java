package org.radbudget.spectrum;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** One simulated spectrum, written in every format. */
final class Samples {
  static final int CHANNELS = 256;
  static final double LIVE = 900;
  static final double REAL = 905.5;
  static final LocalDateTime START = LocalDateTime.of(1985, 9, 17, 13, 41, 7);
  static final double[] CALIBRATION = {-0.5, 0.75, 0.000125};

  private Samples() {}

  /** Its total is past 2^32, and one channel is past 2^31. */
  static double[] counts() {
    double[] counts = new double[CHANNELS];
    Arrays.setAll(counts, i -> i < 5 || i % 50 > 45 ? 0 : 20_000_000 + 37 * i);
    counts[100] = 3_000_000_000d;
    return counts;
  }

  static Map<String, byte[]> all() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("ORTEC Spe", spe().getBytes(UTF_8));
    files.put("ORTEC Chn", chn());
    files.put("ORTEC Spc", spc());
    files.put("Canberra CNF", cnf());
    files.put("N42-2006", n42of2006().getBytes(UTF_8));
    files.put("N42-2011", n42of2011().getBytes(UTF_8));
    files.put("IEC 61455", iec("17/09/85 13:41:07").getBytes(UTF_8));
    files.put("TKA", tka().getBytes(UTF_8));
    files.put(
        "CSV or text", columns("Channel,Energy (keV),Counts\n", "%d,%.6f,%d\n").getBytes(UTF_8));
    return files;
  }

  static String spe() {
    return """
        $SPEC_ID:
        Simulated
        $SPEC_REM:
        $DATE_MEA:
        09/17/1985 13:41:07
        $MEAS_TIM:
        900 905.5
        $DATA:
        0 255
        %s$ENER_FIT:
        -0.5 0.8
        $MCA_CAL:
        3
        -5.000000E-001 7.500000E-001 1.250000E-004
        """
        .formatted(columns("", "%3$8d\n"));
  }

  static String tka() {
    return "900\n905.5\n" + columns("", "%3$d\n").substring(4);
  }

  /** The pattern takes the channel, its energy and its counts. */
  static String columns(String header, String pattern) {
    StringBuilder text = new StringBuilder(header);
    double[] counts = counts();
    for (int i = 0; i < CHANNELS; i++) {
      double energy = CALIBRATION[0] + CALIBRATION[1] * i + CALIBRATION[2] * i * i;
      text.append(String.format(Locale.ROOT, pattern, i, energy, (long) counts[i]));
    }
    return text.toString();
  }

  static String n42of2006() {
    return """
        <?xml version="1.0"?>
        <n:N42InstrumentData xmlns:n="urn:simulated">
        <n:Calibration Type="FWHM" ID="f"><n:Equation Model="Polynomial"><n:Coefficients>2 1</n:Coefficients></n:Equation></n:Calibration>
        <n:Calibration Type="Energy" ID="e"><n:Equation Model="FullRangeFraction"><n:Coefficients>-0.5 192 8.192</n:Coefficients></n:Equation></n:Calibration>
        <n:Measurement><n:StartTime>1985-09-17T13:41:07</n:StartTime>
        <n:Spectrum CalibrationIDs="f e"><n:RealTime>PT15M5.5S</n:RealTime><n:LiveTime>P0Y0M0DT900S</n:LiveTime>
        <n:ChannelData>%s</n:ChannelData></n:Spectrum></n:Measurement></n:N42InstrumentData>
        """
        .formatted(columns("", "%3$d "));
  }

  static String n42of2011() {
    String packed =
        columns(" ", "%3$d ").replace(" 0 0 0 0 0 ", " 0 5 ").replace(" 0 0 0 0 ", " 0 4 ");
    return """
        <RadInstrumentData xmlns="urn:simulated">
        <EnergyCalibration id="other"><CoefficientValues>0 3</CoefficientValues></EnergyCalibration>
        <EnergyCalibration id="e"><CoefficientValues>-0.5 0.75 1.25e-4 0 0</CoefficientValues></EnergyCalibration>
        <RadMeasurement><MeasurementClassCode>Foreground</MeasurementClassCode>
        <StartDateTime>1985-09-17T13:41:07</StartDateTime><RealTimeDuration>PT905.5S</RealTimeDuration>
        <GrossCounts><LiveTimeDuration>PT1S</LiveTimeDuration></GrossCounts>
        <Spectrum energyCalibrationReference="e"><LiveTimeDuration>PT900S</LiveTimeDuration>
        <ChannelData compressionCode="CountedZeroes">%s</ChannelData></Spectrum></RadMeasurement>
        </RadInstrumentData>
        """
        .formatted(packed);
  }

  static String iec(String dates) {
    StringBuilder text =
        new StringBuilder("A004SIMULATED\r\nA004      900.00      905.50   256\r\n");
    text.append(
        "A004"
            + dates
            + "\r\nA004-5.00000000E-01 7.50000000E-01 1.25000000E-04-0.00000000E+00\r\n");
    text.append("A004\r\n".repeat(54));
    double[] counts = Arrays.copyOf(counts(), 260);
    for (int i = 0; i < counts.length; i++) {
      text.append(i % 5 == 0 ? String.format(Locale.ROOT, "A004%6d", i) : "");
      text.append(String.format(Locale.ROOT, "%10d", (long) counts[i]))
          .append(i % 5 == 4 ? "\r\n" : "");
    }
    return text.toString();
  }

  static byte[] chn() {
    int trailer = 32 + 4 * CHANNELS;
    ByteBuffer file = withCounts(trailer + 512, 32);
    file.putShort(0, (short) -1).put(6, ascii("07")).putInt(8, 45_275).putInt(12, 45_000);
    file.put(16, ascii("17SEP85 1341"))
        .putShort(30, (short) CHANNELS)
        .putShort(trailer, (short) -102);
    return withCalibration(file, trailer + 4).array();
  }

  static byte[] spc() {
    ByteBuffer file = withCounts(384 + 4 * CHANNELS, 384);
    file.putShort(0, (short) 1)
        .putShort(2, (short) 1)
        .putShort(8, (short) 3)
        .putShort(34, (short) 2);
    file.putShort(60, (short) 4)
        .putShort(64, (short) CHANNELS)
        .putFloat(90, 905.5f)
        .putFloat(94, 900f);
    file.put(256 + 16, ascii("17-Sep-85   13:41:07"));
    return withCalibration(file, 128 + 20).array();
  }

  static byte[] cnf() {
    int parameters = 0x200;
    int times = parameters + 0x31 + 0x100;
    int calibration = parameters + 0x30 + 0x200;
    ByteBuffer file = withCounts(0xA00 + 4 * CHANNELS, 0xA00);
    file.putInt(0x70, 0x12000).putInt(0x7A, parameters).putInt(0xA0, 0x12005).putInt(0xAA, 0x800);
    file.putShort(parameters + 0x22, (short) 0x200).putShort(parameters + 0x24, (short) 0x100);
    file.put(parameters + 0xB0, ascii("PHA")).putShort(parameters + 0xBA, (short) 1);
    file.putLong(
        times, Duration.between(LocalDateTime.of(1858, 11, 17, 0, 0), START).toMillis() * 10_000);
    file.putLong(times + 8, -9_055_000_000L).putLong(times + 16, -9_000_000_000L);
    for (int i = 0; i < CALIBRATION.length; i++) {
      int bits = Float.floatToIntBits((float) CALIBRATION[i] * 4);
      file.putInt(calibration + 0x44 + 4 * i, bits << 16 | bits >>> 16);
    }
    return file.put(calibration + 0x5C, ascii("keV")).array();
  }

  private static ByteBuffer withCounts(int size, int offset) {
    ByteBuffer file = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    double[] counts = counts();
    for (int i = 0; i < CHANNELS; i++) {
      file.putInt(offset + 4 * i, (int) (long) counts[i]);
    }
    return file;
  }

  private static ByteBuffer withCalibration(ByteBuffer file, int offset) {
    for (int i = 0; i < CALIBRATION.length; i++) {
      file.putFloat(offset + 4 * i, (float) CALIBRATION[i]);
    }
    return file;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(UTF_8);
  }
}
