#include <random>

#include "tests/end_to_end/small_cut.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;

/// A flipped bit, a zeroed sector or a lost end.
std::string damaged(std::string bytes, std::mt19937& random) {
  constexpr std::size_t sector = 512;
  const std::size_t at = random() % bytes.size(), start = at / sector * sector, kind = random() % 10;
  if (kind == 0) return bytes.substr(0, at);
  if (kind > 4) bytes[at] = static_cast<char>(bytes[at] ^ (1 << (random() % 8)));
  if (kind <= 4) std::fill_n(&bytes[start], std::min(sector, bytes.size() - start), '\0');
  return bytes;
}

class Damage : public SmallCut {
 protected:
  /// `command` reads the stored file, and writes into `shown`.
  void expect_refused_or_harmless(const std::string& stored, const std::string& command) {
    // CHIPHEAT_DAMAGES asks for a longer search.
    const char* asked = std::getenv("CHIPHEAT_DAMAGES");
    const int count = asked != nullptr ? std::stoi(asked) : 50;
    const std::string script =
        "rm -rf shown; timeout 60 chipheat " + command + " --json --out shown && cat shown/*.csv";
    const std::string whole = text_of(stored), right = output_of(script);
    std::mt19937 random(13);
    int refused = 0;
    for (int i = 0; i < count; ++i) {
      folder.write(stored, damaged(whole, random));
      const Outcome outcome = shell(script);
      if (outcome.exit_code == 0) {
        EXPECT_EQ(outcome.out, right) << "damage " << i;
        continue;
      }
      ++refused;
      EXPECT_EQ(outcome.exit_code, 2) << "damage " << i << outcome;
      EXPECT_THAT(outcome.err, HasSubstr(stored)) << "damage " << i;
    }
    EXPECT_GT(refused, count / 10);  // much of a small file is padding
  }
};

TEST_F(Damage, ToAResultNeverChangesWhatIsShown) {
  output_of("chipheat run cut.toml --no-fields --out run");
  expect_refused_or_harmless("run/result.h5", "show run/result.h5");
}

TEST_F(Damage, ToAShardNeverChangesWhatIsMerged) {
  output_of("for i in 1 2; do chipheat study cut.toml --shard $i/2 --out $i; done");
  expect_refused_or_harmless("2/study.h5", "merge 1 2");
}

TEST_F(Damage, NeverBlocksANewRun) {
  std::mt19937 random(14);
  for (const auto& [command, stored] :
       {std::pair("run --no-fields", "out/result.h5"), std::pair("study", "out/study.h5")}) {
    const std::string script =
        std::string("timeout 60 chipheat ") + command + " cut.toml --quiet --out out\n";
    output_of(script);
    for (int i = 0; i < 10; ++i) {
      folder.write(stored, damaged(text_of(stored), random));
      output_of(script + "chipheat show " + stored);
    }
  }
}

TEST_F(Damage, IsNotWhatAUsersOwnDatasetIsTakenFor) {
  REQUIRE_TOOL(std::string(python) + " -c 'import h5py'");
  folder.write("add.py", R"(import h5py, numpy
with h5py.File("run/result.h5", "a") as file:
    file.create_dataset("packed", data=numpy.zeros(1000), compression="lzf")
    file.create_dataset("empty", data=h5py.Empty("f"))
)");
  const std::string before =
      output_of("chipheat run cut.toml --no-fields --quiet --out run; chipheat show run/result.h5");
  EXPECT_EQ(output_of(std::string(python) + " add.py; chipheat show run/result.h5"), before);
}

}  // namespace
}  // namespace chipheat::test
