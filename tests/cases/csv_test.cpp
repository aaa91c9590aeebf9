#include <gmock/gmock.h>

#include "cases/input/csv/columns.hpp"
#include "cases/input/decode.hpp"

namespace chipheat {
namespace {

using namespace std::string_literals;
using testing::DoubleEq;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string decoded(const std::string& bytes) { return decode_text(bytes, "f").utf8; }

TEST(Decoding, EveryEncodingGivesTheSameText) {
  for (const std::string& bytes : {"20 °C\n"s,
                                   "\xEF\xBB\xBF"
                                   "20 °C\r\n"s,
                                   "20 \xB0"
                                   "C\r"s,
                                   "20 \xF8"
                                   "C\r\n\x1A"s,
                                   "20 \xA1"
                                   "C\r"s,
                                   "20 \xA1\xE3"
                                   "C\n"s,
                                   "\xFF\xFE"
                                   "2\0"
                                   "0\0 \0\xB0\0C\0\n\0"s,
                                   "2\0"
                                   "0\0 \0\xB0\0C\0\n\0"s,
                                   "\0"
                                   "2\0"
                                   "0\0 \0\xB0\0C\0\n"s}) {
    EXPECT_EQ(decoded(bytes), "20 °C\n");
  }
  EXPECT_EQ(decoded("d\xE6mper"), "dæmper");
  EXPECT_EQ(decoded("µm, °C, Zo\xEB"), "µm, °C, Zoë");
}

TEST(Decoding, WhatIsNotTextIsRefusedByItsKind) {
  EXPECT_THAT([] { decoded("PK\x03\x04...."); }, ThrowsMessage<InputError>(HasSubstr("workbook")));
  EXPECT_THAT(
      [] {
        decoded(
            "\xFF\xFE"
            "a\0b"s);
      },
      ThrowsMessage<InputError>(HasSubstr("cut short")));
  EXPECT_THAT([] { (void)read_text("/dev/zero"); }, ThrowsMessage<InputError>(HasSubstr("limit of 1 MiB")));
}

/// A column of a table, in SI.
std::vector<double> values(const std::string& text, std::string_view name, Dimension dimension) {
  const CsvTable table(text, "cuts.csv");
  const Column column = require_column(table, name, dimension);
  std::vector<double> found;
  for (std::size_t i = 0; i < table.size(); ++i)
    found.push_back(quantity_at(table, table.row(i), column).value_or(-1));
  return found;
}

std::vector<double> speeds(const std::string& text) { return values(text, "cut.speed", Dimension::speed); }

TEST(Csv, TablesAsPeopleSaveThemReadLikeACleanOne) {
  for (const char* text : {
           "speed [m/s],feed [mm]\n1.5,0.1\n1200,0.2\n",
           "Speed (m/s);Feed (mm)\n1,5;0,1\n1.200;0,2",
           "SPEED_M_S\tfeed_mm\n1,5\t0,1\n1200\t0,2\n",
           "sep=;\nspeed, m/s;feed, mm\n1,500;0,1\n1 200;0,2\n",
           "Turning tests, March\n\n speed in m/s ,\tfeed\n 1.5 ,\t0.1\n,\n\"1,200\",\t0.2\n",
           "Tests;;\nOperator;Zoë;\n;;\nnote;speed;feed\n;m/s;mm\n\"a;\n\"\"b\"\"\";1,5;0,1\nc;1200;0,2\n",
           "# from the lathe, shift 2, bay 3\n,speed / m/s,,note\n0,1.5,,a\n# stopped\n1,1200,,b; c\n",
           "```csv\ntest,speed [m/s],feed\n,-,mm\na,1.5,0.1\nb,1200,0.2\nTotal,1201.5,0.3\n```\n",
           "speed\n1,5 m/s\n72000 m/min\n",
       }) {
    EXPECT_THAT(speeds(text), ElementsAre(DoubleEq(1.5), DoubleEq(1200))) << text;
  }
}

TEST(Csv, AHeaderMayHoldNumbersAndATableNone) {
  EXPECT_THAT(CsvTable("Wear\nmin,30 m/min,60 m/min\n5,0.1,0.3\n10,0.2,0.5\n", "").header().cells,
              ElementsAre("min", "30 m/min", "60 m/min"));
  EXPECT_EQ(CsvTable("work.material\nmy_steel.toml\ncopper\n", "").size(), 2);
}

TEST(Csv, RowsThatSumUpOthersAreLeftOutByTheirLine) {
  for (const std::string label :
       {"Average", "MEAN", "Std dev", "St. Dev.", "Total", "Max", "Median", "Mittelwert"}) {
    const CsvTable table("test,speed [m/s]\na,1\nb,3\n" + label + ",3\nc,5\n", "");
    EXPECT_EQ(table.size(), 3) << label;
    EXPECT_THAT(texts_of(table.remarks().warnings), ElementsAre(HasSubstr("line 4 "))) << label;
  }
}

TEST(Csv, ARowOfMeansNeedsNoLabelUnderNumberedRuns) {
  EXPECT_THAT(speeds("run,speed [m/s]\n1,1\n2,2\n3,6\n,3\n"), ElementsAre(1, 2, 6));
  EXPECT_THAT(texts_of(CsvTable("run,speed [m/s]\n1,1\n2,2\nPredicted,6\n", "").remarks().warnings),
              ElementsAre(HasSubstr("line 4 ")));
}

TEST(Csv, AHeaderMayTakeSeveralLines) {
  const auto header = [](const char* text) { return CsvTable(text, "").header().cells; };
  EXPECT_THAT(header("Material,Coolant,Cutting parameters,\n,,Vc (m/min),f (mm)\nC45,dry,100,0.1\n"),
              ElementsAre("Material", "Coolant", "Vc (m/min)", "f (mm)"));
  EXPECT_THAT(header("Vc (m/min),Forces (N),,\n,Fc,Ff,Fp\n100,3,2,1\n"),
              ElementsAre("Vc (m/min)", "Fc (N)", "Ff (N)", "Fp (N)"));
  EXPECT_THAT(header("Speed,Feed\nVc,f\nm/min,mm/rev\n100,0.1\n"),
              ElementsAre("Speed [m/min]", "Feed [mm/rev]"));
  EXPECT_THAT(speeds("Speed,Speed (m/s)\n-1,2 ± 0.1\n1,3\n"), ElementsAre(2, 3));
}

TEST(Csv, NoRowVanishesUnannounced) {
  const CsvTable comment("specimen,speed [m/s]\nA,1\n# 1,2\n#2,3\n", "");
  EXPECT_EQ(comment.size(), 2);
  EXPECT_THAT(texts_of(comment.remarks().warnings), ElementsAre(HasSubstr("line 3 ")));

  const CsvTable quote("speed [m/s],note\n1,\"worn\n2,new\n3,chipped\"\n4,last\n", "");
  EXPECT_THAT(texts_of(quote.remarks().warnings), ElementsAre(HasSubstr("lines 3 and 4 ")));

  const CsvTable dittos("speed [m/s],note\n1,dry\n2,\"\n3,wet\n4,\"\n", "");
  ASSERT_EQ(dittos.size(), 4);
  EXPECT_THAT(dittos.row(3).cells, ElementsAre("4", "wet"));
}

TEST(Csv, AMissingCellIsNoNumberAndNoHeader) {
  EXPECT_THAT(speeds("speed [m/s],feed [mm]\nn/a,0.1\nNaN,0.2\n3,0.3\n#N/A,0.4\n"),
              ElementsAre(-1, -1, 3, -1));
}

TEST(Csv, WhatIsAmbiguousOrBrokenIsNamedWithItsLine) {
  for (const auto& [text, message] : std::initializer_list<std::pair<const char*, const char*>>{
           {"speed_m_s;n\n1.200;3\n", "cuts.csv:2: the mark in \"1.200\""},
           {"speed_m_s,feed_mm\n1,2\n1,5,0,1\n", "cuts.csv:3: the row has 4 cells"},
           {"speed_m_s,note\n1,\"open\n2,b\n", "cuts.csv:2: a quote opens"},
           {"speed,n\n100,1\n", "name the column \"speed [m/min]\""},
           {"speed [mm],n\n100,1\n", "needs a speed, but \"mm\" is a length"},
           {"speed_m_s,Speed (sfm)\n1,2\n", "both give speed"},
           {"speed_m_s,n\n1,1\nfast,2\n", "cuts.csv:3:"},
           {"100,0.1\n200,0.2\n", "no header"},
           {"speed,life\nm/s,min\n1,40\nft/s,min\n6,9\n", "cuts.csv:4: the unit"},
           {"speed_m_s,n\n", "no rows"},
           {"\n\n", "empty"},
       }) {
    const std::string table = text;
    EXPECT_THAT([&] { speeds(table); }, ThrowsMessage<InputError>(HasSubstr(message))) << text;
  }
}

TEST(Csv, ReadingStopsAtTheFirstRowPastTheLimit) {
  // The open quote further down would be the error, if it were reached.
  EXPECT_THAT([] { CsvTable("speed [m/min]\n1\n2\n3\n\"4x\n", "t.csv", CsvTable::Source::typed, {}, 2); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("t.csv:4: the table has more rows")));
}

}  // namespace
}  // namespace chipheat
