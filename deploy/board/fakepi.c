// SPDX-License-Identifier: GPL-2.0
/*
 * A Raspberry Pi's header for Linux 6.1, with nothing behind it: a GPIO chip, SPI0, a device at 0x3c on I2C bus 1, and
 * a PWM chip. Programs reach them through the kernel's real interfaces.
 *
 * /sys/kernel/debug/fakepi lists all that reached the pins, as "NANOSECONDS BUS DETAILS".
 * /sys/module/fakepi/parameters/lit says which LEDs a panel on those pins would be showing now, and "bell"
 * is the bell pin's level. Writing N to "cable" or "supply" pulls that out, and N to "feedback" swaps the panel for
 * one that has none. Writing Y to "button" holds the button down.
 *
 * A kernel module has to be under the GPL. This one is a test fixture, and no part of the program or its package.
 */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/vmalloc.h>

#define LOG_BYTES (16 << 20)
#define DISPLAY_ADDRESS 0x3c
#define HEARTBEAT_PIN 17
#define BELL_PIN 22
#define BUTTON_PIN 27
#define CUT_OFF_SENSE_PIN 16
#define SUPPLY_SENSE_PIN 26
#define BRIGHTNESS_CHANNEL 1
#define CUT_OFF_NS (162 * NSEC_PER_MSEC)

static struct debugfs_blob_wrapper log;
static DEFINE_SPINLOCK(log_lock);

static __printf(1, 2) void record(const char *format, ...)
{
	unsigned long flags;
	va_list values;
	struct va_format event = { format, &values };

	va_start(values, format);
	spin_lock_irqsave(&log_lock, flags);
	log.size += scnprintf(log.data + log.size, LOG_BYTES - log.size, "%llu %pV\n", ktime_get_ns(), &event);
	spin_unlock_irqrestore(&log_lock, flags);
	va_end(values);
}

/* The panel: four shift registers, enabled by the PWM pin and by a recent heartbeat. */

static u32 shifted, latched;
static bool bright;
static u64 heartbeat_ns;
static bool cable = true, supply = true, feedback = true;

static int plug_set(const char *text, const struct kernel_param *plug)
{
	int error = param_set_bool(text, plug);

	record("plug %s %d", plug->arg == &cable ? "cable" : "supply", *(bool *)plug->arg);
	return error;
}

static const struct kernel_param_ops plug_ops = { .set = plug_set, .get = param_get_bool };
module_param_cb(cable, &plug_ops, &cable, 0644);
module_param_cb(supply, &plug_ops, &supply, 0644);
module_param(feedback, bool, 0644);

static bool cut_off_open(void)
{
	return ktime_get_ns() - heartbeat_ns < CUT_OFF_NS;
}

static int lit_get(char *text, const struct kernel_param *unused)
{
	return sprintf(text, "%08x\n", cable && supply && bright && cut_off_open() ? latched : 0);
}

static const struct kernel_param_ops lit_ops = { .get = lit_get };
module_param_cb(lit, &lit_ops, NULL, 0444);

/* GPIO. An input that the panel does not drive reads high. */

static u64 levels, outputs;
static int bell;
module_param(bell, int, 0444);
static bool button;
module_param(button, bool, 0644);

static void pin_set(struct gpio_chip *chip, unsigned int pin, int high)
{
	if (pin == HEARTBEAT_PIN && high && !(levels & BIT_ULL(pin)))
		heartbeat_ns = ktime_get_ns();
	if (pin == BELL_PIN)
		bell = !!high;
	levels = high ? levels | BIT_ULL(pin) : levels & ~BIT_ULL(pin);
	record("gpio %u %d", pin, !!high);
}

static int pin_get(struct gpio_chip *chip, unsigned int pin)
{
	if (pin == BUTTON_PIN)
		return !(cable && button);
	if (pin == SUPPLY_SENSE_PIN)
		return cable && feedback && supply;
	if (pin == CUT_OFF_SENSE_PIN)
		return cable && feedback && cut_off_open();
	return !!((levels | ~outputs) & BIT_ULL(pin));
}

static int pin_output(struct gpio_chip *chip, unsigned int pin, int high)
{
	outputs |= BIT_ULL(pin);
	pin_set(chip, pin, high);
	return 0;
}

static int pin_input(struct gpio_chip *chip, unsigned int pin)
{
	outputs &= ~BIT_ULL(pin);
	return 0;
}

static int pin_direction(struct gpio_chip *chip, unsigned int pin)
{
	return outputs & BIT_ULL(pin) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static struct gpio_chip gpio = {
	.label = "pinctrl-bcm2711",
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = 58,
	.set = pin_set,
	.get = pin_get,
	.direction_output = pin_output,
	.direction_input = pin_input,
	.get_direction = pin_direction,
};

/* SPI. The first byte travels to the farthest register, and what falls out of that one comes back. */

static int spi_send(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	const u8 *sent = transfer->tx_buf;
	u8 *received = transfer->rx_buf;
	unsigned int i;

	if (!sent)
		return 0;
	for (i = 0; i < transfer->len; i++) {
		if (received)
			received[i] = cable && feedback ? shifted >> 24 : 0;
		shifted = shifted << 8 | sent[i];
	}
	record("spi %u %u %u %*phN", device->chip_select, device->mode, transfer->speed_hz,
	       (int)transfer->len, transfer->tx_buf);
	return 0;
}

static void spi_select(struct spi_device *device, bool high)
{
	if (high)
		latched = shifted;
}

static int spi_start(struct device *parent)
{
	struct spi_board_info spidev = { .modalias = "dh2228fv", .max_speed_hz = 125000000 };
	struct spi_controller *controller = spi_alloc_master(parent, 0);

	if (!controller)
		return -ENOMEM;
	controller->bus_num = 0;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST;
	controller->set_cs = spi_select;
	controller->transfer_one = spi_send;
	return spi_register_controller(controller) ?: spi_new_device(controller, &spidev) ? 0 : -ENODEV;
}

/* I2C. Only the display answers, and it cannot be read. */

static int i2c_send(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;

	for (message = messages; message < messages + count; message++) {
		char *hex;

		if (message->addr != DISPLAY_ADDRESS || message->flags & I2C_M_RD)
			return -ENXIO;
		hex = kzalloc(2 * message->len + 1, GFP_KERNEL);
		if (!hex)
			return -ENOMEM;
		bin2hex(hex, message->buf, message->len);
		record("i2c %s", hex);
		kfree(hex);
	}
	return count;
}

static u32 i2c_abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm i2c_ops = { .master_xfer = i2c_send, .functionality = i2c_abilities };
static struct i2c_adapter i2c = { .owner = THIS_MODULE, .name = "fakepi", .nr = 1, .algo = &i2c_ops };

/* PWM. */

static int pwm_change(struct pwm_chip *chip, struct pwm_device *channel, const struct pwm_state *state)
{
	if (channel->hwpwm == BRIGHTNESS_CHANNEL)
		bright = state->enabled && state->duty_cycle > 0;
	record("pwm %u %d %llu %llu %d", channel->hwpwm, state->enabled, state->period, state->duty_cycle,
	       state->polarity);
	return 0;
}

static const struct pwm_ops pwm_changes = { .apply = pwm_change, .owner = THIS_MODULE };
static struct pwm_chip pwm = { .ops = &pwm_changes, .npwm = 2 };

static int __init fakepi_init(void)
{
	/* Named like a Pi 4's PWM block, which is how Lumikey and its udev rule find the right chip. */
	struct platform_device *header = platform_device_register_simple("fe20c000.pwm", PLATFORM_DEVID_NONE, NULL, 0);

	if (IS_ERR(header))
		return PTR_ERR(header);
	log.data = vzalloc(LOG_BYTES);
	if (!log.data)
		return -ENOMEM;
	debugfs_create_blob("fakepi", 0444, NULL, &log);
	gpio.parent = i2c.dev.parent = pwm.dev = &header->dev;
	return gpiochip_add_data(&gpio, NULL) ?: i2c_add_numbered_adapter(&i2c) ?: pwmchip_add(&pwm) ?:
	       spi_start(&header->dev);
}

module_init(fakepi_init);
MODULE_DESCRIPTION("A Raspberry Pi's header, for testing Lumikey");
MODULE_LICENSE("GPL");
