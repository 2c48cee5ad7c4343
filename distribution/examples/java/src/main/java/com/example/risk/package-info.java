/** A program that chooses a model and forecasts with it, through Quantail's Java API. */
package com.example.risk;
