/* Starts a chain of MC33772C, prints its cells and faults, and balances the high cells. */
#include "board.h"

enum { CELLS = 6 };

static bms_monitor monitor;
static bms_config config;

#define TRY(call) do { bms_status status_ = (call); if (status_ != BMS_OK) return status_; } while (0)

static void print_number(const char *before, uint32_t number)
{
    char digits[11];
    char *first = &digits[10];
    *first = '\0';
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    board_print(before);
    board_print(first);
}

static bms_status start(const bms_transport *transport)
{
    bms_cells devices[BMS_DEVICES];
    for (size_t device = 0; device < BMS_DEVICES; device++) {
        devices[device] = (bms_cells){.count = CELLS};
    }
    TRY(bms_config_init(&config, sizeof config, devices, BMS_DEVICES));
    TRY(bms_config_overvoltage(&config, 4200000));
    TRY(bms_config_undervoltage(&config, 2800000));
    TRY(bms_init(&monitor, sizeof monitor, transport));
    return bms_start(&monitor, &config);
}

static bms_status serve(uint8_t node)
{
    static const bms_balance_rule rule = {.threshold_microvolts = 100000};
    bms_reading cells[CELLS];
    bms_fault_report faults;
    size_t count;
    uint32_t high;
    int32_t lowest = INT32_MAX;

    TRY(bms_cell_voltages(&monitor, node, cells, CELLS, &count));
    print_number("node ", node);
    board_print(":");
    for (size_t cell = 0; cell < count; cell++) {
        if (cells[cell].valid) {
            print_number(" ", (uint32_t)(cells[cell].value + 500) / 1000);
            lowest = cells[cell].value < lowest ? cells[cell].value : lowest;
        } else {
            board_print(" none");
        }
    }
    TRY(bms_faults(&monitor, node, &faults));
    TRY(bms_pick_cells(&rule, lowest, cells, count, NULL, 0, &high));
    TRY(bms_balance(&monitor, node, high));
    print_number(" mV, balancing mask ", high);
    board_print(faults.flags & BMS_FAULT_OVERVOLTAGE ? ", overvoltage\n" : "\n");
    return BMS_OK;
}

static bms_status run(const bms_transport *transport)
{
    TRY(start(transport));
    transport->delay_us(transport->context, 100000);
    TRY(bms_keep_alive(&monitor));
    TRY(bms_measure(&monitor));
    for (uint8_t node = 1; node <= BMS_DEVICES; node++) {
        TRY(serve(node));
    }
    return BMS_OK;
}

bool pack_run(const bms_transport *transport)
{
    char text[120];
    bms_status status = run(transport);
    bms_status stopped = bms_stop_balancing(&monitor);
    status = status != BMS_OK ? status : stopped;
    bms_status_text(status, text, sizeof text);
    board_print(text);
    board_print("\n");
    return status == BMS_OK;
}
