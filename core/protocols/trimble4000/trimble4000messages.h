#pragma once

// Every message of the family.
#include "core/protocols/trimble4000/controlmessages.h"
#include "core/protocols/trimble4000/localmessages.h"
#include "core/protocols/trimble4000/monitorreports.h"
#include "core/protocols/trimble4000/orbitmessages.h"
#include "core/protocols/trimble4000/plainmessages.h"
#include "core/protocols/trimble4000/portmessages.h"
#include "core/protocols/trimble4000/rawdata.h"
#include "core/protocols/trimble4000/tablemessages.h"
