#include "error.h"

#include <eqc-gir/atmosphere.h>

/**
 * eqc_standard_atmosphere:
 * @altitude: geometric, from −5000 to 86000 m
 * @temperature: (out) (optional): K
 * @pressure: (out) (optional): Pa
 * @error: where to put an error
 *
 * The US Standard Atmosphere, 1976.
 *
 * Returns: whether the altitude is in range
 */
gboolean eqc_standard_atmosphere(double altitude, double *temperature, double *pressure,
                                 GError **error)
{
    eqc_error details;
    double unwanted[2];
    return eqc_succeeded(eqc_atmosphere(altitude, temperature ? temperature : &unwanted[0],
                                        pressure ? pressure : &unwanted[1], &details),
                         &details, error);
}
