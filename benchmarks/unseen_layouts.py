"""The share of figures read, and of figures wrong, on random layouts that nothing was tuned on."""

from multiprocessing import Pool

from prisonpop_etl.reading.files import read_file
from tests.reading.layouts import FILE_TYPES, random_sample

SEEDS = range(90_000, 91_000)


def expected_read_and_wrong(seed: int, file_type: str) -> tuple[int, int, int]:
    sample = random_sample(seed, file_type)
    found = {o.key: o.value for o in read_file(sample.content, sample.name).observations}
    read = sum(found.get(key) == value for key, value in sample.expected.items())
    return len(sample.expected), read, sum(sample.true.get(k) != v for k, v in found.items())


def main() -> None:
    with Pool() as pool:
        for file_type in FILE_TYPES:
            counts = pool.starmap(expected_read_and_wrong, [(seed, file_type) for seed in SEEDS])
            expected, read, wrong = map(sum, zip(*counts, strict=True))
            seeds = [seed for seed, found in zip(SEEDS, counts, strict=True) if found[2]]
            print(f"{file_type}: {read / expected:.1%} of {expected:,} read, {wrong} wrong", *seeds)


if __name__ == "__main__":
    main()
