package org.radbudget.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radbudget.api.Refusal;

class TextDecoderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UTF-8          | 試料 µ 😀
          x-UTF-16LE-BOM | 試料
          UTF-16         | 試料
          UTF-16LE       | mass (g) 12.5 試料
          UTF-16BE       | mass (g) 12.5 試料
          Shift_JIS      | 試料
          Shift_JIS      | 福島県産 玄米
          Shift_JIS      | 10 μSv/h
          Shift_JIS      | ｻﾝﾌﾟﾙ 1
          GB18030        | 样品
          GB18030        | 土壤样品 放射性活度
          Big5           | 樣品
          Big5           | 廢料桶 計測結果
          windows-1252   | 10 µSv/h
          windows-1252   | 22 °C ± 0.5
          windows-1252   | Müller, Größe
          windows-1252   | échantillon
          """)
  void detectsTheEncodingOfAFewCharacters(String encoding, String text) {
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName(encoding)), null)).isEqualTo(text);
  }

  @Test
  void dropsTheMarkOfUtf8() {
    assertThat(TextDecoder.decode("\uFEFFa".getBytes(UTF_8), "Big5")).isEqualTo("a");
  }

  @Test
  void asksWhereTwoEncodingsFit() {
    byte[] bytes = "id\n啊哎".getBytes(Charset.forName("GB18030"));
    assertThatThrownBy(() -> TextDecoder.decode(bytes, null))
        .hasMessageContainingAll("GB18030", "Big5", "encoding", "2");
    assertThat(TextDecoder.decode(bytes, "gb2312")).isEqualTo("id\n啊哎");
  }

  @Test
  void refusesBinaryContentAndAWrongEncoding() {
    assertThatThrownBy(() -> TextDecoder.decode(new byte[] {1, 0, 0, 2, 0, 0}, null))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> TextDecoder.decode(new byte[] {(byte) 0xE9}, "UTF-8"))
        .hasMessageContaining("UTF-8");
    assertThatThrownBy(() -> TextDecoder.decode(new byte[] {65}, "klingon"))
        .hasMessageContaining("klingon");
  }
}
