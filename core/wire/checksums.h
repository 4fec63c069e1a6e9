#pragma once

namespace Binnacle {

// Some loggers write checksums that are all wrong, around contents that are right.
enum class Checksums { Checked, Ignored };

} // namespace Binnacle
