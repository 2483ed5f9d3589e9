"""The share of figures read, and of figures wrong, on random layouts that nothing was tuned on."""

from prisonpop_etl.reading.files import read_file
from tests.reading.layouts import FILE_TYPES, random_sample

SEEDS = range(40_000, 41_000)


def main() -> None:
    for file_type in FILE_TYPES:
        expected = read = wrong = 0
        for seed in SEEDS:
            sample = random_sample(seed, file_type)
            found = {o.key: o.value for o in read_file(sample.content, sample.name).observations}
            expected += len(sample.expected)
            read += sum(found.get(key) == value for key, value in sample.expected.items())
            wrong += sum(sample.true.get(key) != value for key, value in found.items())
        print(f"{file_type}: {read / expected:.1%} of {expected:,} figures read, {wrong} wrong")


if __name__ == "__main__":
    main()
