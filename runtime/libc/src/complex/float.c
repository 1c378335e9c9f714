/* Complex arithmetic in float: each result is that in double, rounded. */
#include <complex.h>

double complex __muldc3(double, double, double, double);

float complex __mulsc3(float a, float b, float c, float d)
{
    float real = a * c - b * d, imaginary = a * d + b * c;
    return real == real || imaginary == imaginary ? CMPLXF(real, imaginary) : __muldc3(a, b, c, d);
}

/* The square of a float cannot overflow a double, so the textbook's formula is safe. */
float complex __divsc3(float a, float b, float c, float d)
{
    double complex result = CMPLX((double)a * c + (double)b * d, (double)b * c - (double)a * d);
    result /= (double)c * c + (double)d * d;
    if (__real__ result == __real__ result || __imag__ result == __imag__ result) return result;
    return CMPLX(a, b) / CMPLX(c, d);
}

float crealf(float complex z) { return __real__ z; }
float cimagf(float complex z) { return __imag__ z; }
float cabsf(float complex z) { return (float)cabs(z); }
float cargf(float complex z) { return (float)carg(z); }
float complex conjf(float complex z) { return ~z; }
float complex cpowf(float complex z, float complex power) { return cexpf(power * clogf(z)); }

float complex cprojf(float complex z) { return cproj(z); }
float complex csqrtf(float complex z) { return csqrt(z); }
float complex cexpf(float complex z) { return cexp(z); }
float complex clogf(float complex z) { return clog(z); }
float complex clog10f(float complex z) { return clog10(z); }
float complex csinf(float complex z) { return csin(z); }
float complex ccosf(float complex z) { return ccos(z); }
float complex ctanf(float complex z) { return ctan(z); }
float complex csinhf(float complex z) { return csinh(z); }
float complex ccoshf(float complex z) { return ccosh(z); }
float complex ctanhf(float complex z) { return ctanh(z); }
float complex casinf(float complex z) { return casin(z); }
float complex cacosf(float complex z) { return cacos(z); }
float complex catanf(float complex z) { return catan(z); }
float complex casinhf(float complex z) { return casinh(z); }
float complex cacoshf(float complex z) { return cacosh(z); }
float complex catanhf(float complex z) { return catanh(z); }
