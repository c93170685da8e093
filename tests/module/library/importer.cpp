import twisted;

int rank_of_example() { return twisted::rank<int>(twisted::signed_permutation{1, -3, 2}); }
