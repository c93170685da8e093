#pragma once

// Printing and hashing give no meaning to an element's position. So besides data, they take a
// matrix or a tensor that is also a container, and list it in the container's own order.

#include <twisted/core/data/traits.hpp>

namespace twisted::detail {

// Shows a container with several indices as a plain list of integers.
template <container S>
struct flattened {
  const S& whole;

  [[nodiscard]] constexpr std::size_t size() const {
    const std::size_t length = container_reader<S>::length(whole);
    // A size() that counts only the rows would leave cells out.
    if constexpr (has_iterators<S>)
      require(detail::count_iterated(whole) <= length, iterators_disagree);
    return length;
  }
  constexpr auto operator[](std::size_t i) const { return container_reader<S>::at(whole, i); }

  // These let elements_of read it in one pass.
  constexpr auto begin() const
    requires must_be_walked<S>
  {
    return whole.begin();
  }
  constexpr auto end() const
    requires must_be_walked<S> && requires(const S& s) { s.end(); }
  {
    return whole.end();
  }
};

// Eigen gives every type a [], which fails a static_assert unless the type is a vector.
template <class S>
concept of_eigen = requires { typename S::PlainObject; } || requires { S::NumIndices; };

template <class S>
concept flattens_to_integers = !known_array<S> && !converted<S> && container<S> &&
                               read_as_grid<S> && !of_eigen<S> && integer_data<flattened<S>>;

template <class S>
concept lists_integers = integer_data<S> || flattens_to_integers<S>;

// Calls use(numbers), with an elements_of that reads all the integers of `given`.
template <lists_integers S, class Use>
constexpr void with_integers(const S& given, const Use& use) {
  if constexpr (!flattens_to_integers<S>) {
    use(elements_of<S>{given});
  } else if constexpr (!integer_data<S>) {
    use(elements_of<flattened<S>>{flattened<S>{given}});
  } else if (detail::shape_of(given).is_one_line()) {
    use(elements_of<S>{given});
  } else {
    use(elements_of<flattened<S>>{flattened<S>{given}});
  }
}

}  // namespace twisted::detail
