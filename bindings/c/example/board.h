/* What the firmware and a board offer each other. */
#ifndef BOARD_H
#define BOARD_H

#include "bms.h"

void board_print(const char *text);

/* Returns whether all went well. */
bool pack_run(const bms_transport *transport);

#endif
